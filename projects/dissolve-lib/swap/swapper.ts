import { signal, type TemplateRef } from '@angular/core';
import { Subject } from 'rxjs';
import type { CustomEffect } from 'dissolve-lib/core';
import {
  decodePictures,
  focusIn,
  isRealBrowser,
  nextMicrotask,
  picturesIn,
  REDUCED_MOTION,
  sameItem,
  type TrackBy,
} from 'dissolve-lib/util';
import {
  type Change,
  type Effect,
  FADES,
  Layer,
  REDUCED_FADE,
  sizeOf,
  Stack,
} from 'dissolve-lib/engine/layers';

/** A transition began or ended. Every start has exactly one end, with the same values. */
export interface DissolveSwapEvent<T> {
  readonly type: 'dissolveStart' | 'dissolveEnd';
  readonly from: T;
  readonly to: T;
}

interface Settings<T> {
  effect(): keyof typeof FADES | CustomEffect;
  transitionDuration(): number;
  easing(): string;
  trackBy(): TrackBy<T> | undefined;
  loadTimeout(): number;
}

/** One value on a layer. The value that is nothing has no template. */
class View<T> extends Layer {
  readonly value = signal(undefined as T);
  template: TemplateRef<unknown> | null = null;
  ready = false;

  readonly #stack: Stack<View<T>>;
  readonly #onRendered: () => void;

  constructor(stack: Stack<View<T>>, onRendered: () => void) {
    super();
    this.#stack = stack;
    this.#onRendered = onRendered;
    // It is about to come in, so a field in it may take the focus, as it would under `@if`.
    this.standing = 'mounting';
  }

  override attach(element: HTMLElement): void {
    super.attach(element);
    if (this === this.#stack.cued) this.#stack.beforeOwnView(this);
  }

  rendered(): void {
    if (this !== this.#stack.cued) return;
    this.#stack.afterOwnView(this);
    this.#onRendered();
  }

  /** It has to wait, and must not be reached by the keyboard meanwhile, unless it is in use. */
  standAside(): void {
    if (focusIn(this.element)) return;
    this.dormancy?.holdFocus();
    this.stand('hidden');
  }
}

let frame: Promise<void> | undefined;

/** One promise for all swaps, so that those which start in a frame measure before any changes. */
function nextFrame(): Promise<void> {
  frame ??= new Promise((resolve) =>
    requestAnimationFrame(() => {
      frame = undefined;
      resolve();
    }),
  );
  return frame;
}

/** Keeps a stack of layers on the newest of the values that it is offered. */
export class Swapper<T> {
  readonly stack: Stack<View<T>>;
  readonly pending = signal(false);
  readonly events = new Subject<DissolveSwapEvent<T>>();

  readonly #settings: Settings<T>;
  #timeout: ReturnType<typeof setTimeout> | undefined;
  #started: DissolveSwapEvent<T> | undefined;

  constructor(host: HTMLElement, settings: Settings<T>) {
    this.stack = new Stack(host);
    this.#settings = settings;
  }

  offer(value: T, template: TemplateRef<unknown> | null): void {
    const { stack } = this;
    const { shown, cued } = stack;
    const same = [shown, cued].find((view) => view && this.#shows(view, value, template));
    const view: View<T> = same ?? new View(stack, () => this.#awaitPictures(view));
    view.template = template;
    view.value.set(value);
    if (view === cued) return;

    this.#stopWaiting();
    stack.cue(same ? undefined : view);
    const atOnce = !shown || (typeof ngServerMode !== 'undefined' && ngServerMode);
    if (!same && atOnce) stack.show();
    else if (!same) stack.transition?.hurry();
    // A value that is still leaving comes back only once it has left, so it is never there twice.
    const isLeaving = !same && !!stack.leaving && this.#shows(stack.leaving, value, template);
    stack.render(false, !isLeaving);
  }

  #shows(view: View<T>, value: T, template: TemplateRef<unknown> | null): boolean {
    return view.template === template && sameItem(view.value(), value, this.#settings.trackBy());
  }

  destroy(): void {
    this.#stopWaiting();
    this.stack.destroy();
    this.#end();
    this.events.complete();
  }

  #awaitPictures(view: View<T>): void {
    // The value is the truth, so a picture that is broken or late does not keep it out.
    const ready = (): void => {
      if (view !== this.stack.cued) return;
      this.#stopWaiting();
      view.ready = true;
      this.#advance();
    };
    const hasPictures = picturesIn(view.element).length > 0;
    if (hasPictures || this.#started) {
      nextMicrotask().then(() => view === this.stack.cued && view.standAside());
    }
    if (hasPictures) {
      this.pending.set(true);
      this.#timeout = setTimeout(ready, this.#settings.loadTimeout());
    }
    decodePictures(view.element).then(ready);
  }

  #stopWaiting(): void {
    clearTimeout(this.#timeout);
    this.pending.set(false);
  }

  async #advance(): Promise<void> {
    const { stack } = this;
    // jsdom plays no animations, and a test should not have to wait for its frames.
    if (isRealBrowser()) await nextFrame();
    const { shown, cued } = stack;
    if (!cued?.ready || this.#started) return;
    const change = this.#changeBetween(shown!, cued);
    // Every swap measures before any of them writes.
    await nextMicrotask();
    if (cued !== stack.cued) return;

    await new Promise<void>((done) => {
      stack.show(change, done);
      this.#started = { type: 'dissolveStart', from: shown!.value(), to: cued.value() };
      this.events.next(this.#started);
    });
    stack.render();
    this.#end();
    if (stack.cued) this.#advance();
  }

  #changeBetween(outgoing: View<T>, incoming: View<T>): Change {
    const settings = this.#settings;
    const reducedMotion = !!globalThis.matchMedia?.(REDUCED_MOTION).matches;
    const chosen = reducedMotion ? 'cross' : settings.effect();
    const effect: Effect = typeof chosen === 'string' ? FADES[chosen] : chosen;
    const { enter, leave = FADES.cross.leave } = effect;
    return {
      // With nothing on one side, there is nothing to add up, to stay beneath or to wait for.
      effect: outgoing.template && incoming.template ? effect : { enter, leave },
      duration: Math.min(settings.transitionDuration(), reducedMotion ? REDUCED_FADE : Infinity),
      easing: settings.easing(),
      opaque: false,
      from: sizeOf(outgoing.element),
      clips: effect === chosen,
      reducedMotion,
    };
  }

  #end(): void {
    const started = this.#started;
    this.#started = undefined;
    if (started) this.events.next({ ...started, type: 'dissolveEnd' });
  }
}
