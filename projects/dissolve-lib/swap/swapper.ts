import { type EmbeddedViewRef, signal, type TemplateRef } from '@angular/core';
import { Subject } from 'rxjs';
import type { CustomEffect } from 'dissolve-lib/core';
import {
  backgroundsIn,
  decodePictures,
  focusIn,
  isFarOffscreen,
  isRealBrowser,
  nextMicrotask,
  imagesIn,
  prefersReducedMotion,
  sameItem,
  type TrackBy,
} from 'dissolve-lib/util';
import {
  type Change,
  type Effect,
  FADES,
  glideFrom,
  Guest,
  Layer,
  REDUCED_FADE,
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
export class View<T> extends Layer {
  readonly value = signal(undefined as T);
  template: TemplateRef<unknown> | null = null;
  /** Set once it has been rendered. */
  content: EmbeddedViewRef<unknown> | undefined;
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
    if (this === this.#stack.cued) this.guest = new Guest(element, this.#stack.inView);
  }

  rendered(): void {
    if (this !== this.#stack.cued) return;
    this.guest?.rendered();
    this.#onRendered();
  }

  /** It has to wait, and must not be reached by the keyboard meanwhile, unless it is in use. */
  standAside(): void {
    if (focusIn(this.element)) return;
    this.guest?.dormancy.holdFocus();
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
    view.content?.reattach();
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

  /**
   * To be called as soon as what is wanted changes, before Angular checks the views. Those that show
   * anything else are not checked again, so they go on showing what they showed.
   */
  freezeAllBut(value: T, template: TemplateRef<unknown> | null): void {
    for (const view of [this.stack.shown, this.stack.cued]) {
      if (view && !this.#shows(view, value, template)) view.content?.detach();
    }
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

  async #awaitPictures(view: View<T>): Promise<void> {
    // The value is the truth, so a picture that is broken or late does not keep it out.
    const ready = (): void => {
      if (view !== this.stack.cued) return;
      this.#stopWaiting();
      view.ready = true;
      this.#advance();
    };
    const { element } = view;
    const pictures = imagesIn(element);
    if (pictures.length) this.pending.set(true);
    // Styles are read only once the check is over, so that all swaps share one pass.
    await nextMicrotask();
    if (view !== this.stack.cued) return;
    // Nobody sees it change, and a lazy picture has time until it comes near.
    if (pictures.some(({ loading }) => loading === 'lazy') && isFarOffscreen(element))
      return ready();

    const backgrounds = element.firstElementChild ? backgroundsIn(element) : [];
    const waits = pictures.length + backgrounds.length > 0;
    if (waits || this.#started) view.standAside();
    if (waits) {
      this.pending.set(true);
      this.#timeout = setTimeout(ready, this.#settings.loadTimeout());
    }
    await Promise.all([decodePictures(element), ...backgrounds]);
    ready();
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
    const reducedMotion = prefersReducedMotion();
    const chosen = reducedMotion ? 'cross' : settings.effect();
    const effect: Effect = typeof chosen === 'string' ? FADES[chosen] : chosen;
    const { enter, leave = FADES.cross.leave } = effect;
    return {
      // With nothing on one side, there is nothing to add up, to stay beneath or to wait for.
      effect: outgoing.template && incoming.template ? effect : { enter, leave },
      duration: Math.min(settings.transitionDuration(), reducedMotion ? REDUCED_FADE : Infinity),
      easing: settings.easing(),
      opaque: false,
      glide: glideFrom(outgoing.element),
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
