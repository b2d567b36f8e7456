import { type EmbeddedViewRef, signal, type TemplateRef } from '@angular/core';
import { Subject } from 'rxjs';
import type { CustomEffect } from 'dissolve-lib/core';
import {
  type TransitionOptions,
  FADES,
  resizeFrom,
  HiddenViewGuard,
  Layer,
  Stack,
  toEffect,
} from 'dissolve-lib/engine/layers';
import { loadEagerly, optional, resourcesIn, whenLoaded } from 'dissolve-lib/engine/loading';
import {
  focusIn,
  isFarOffscreen,
  isRealBrowser,
  limitFade,
  nextMicrotask,
  imagesIn,
  prefersReducedMotion,
  sameItem,
  type TrackBy,
  within,
} from 'dissolve-lib/util';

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

/** One value on a layer. An empty value has no template. */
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
    // It is about to enter, so a field in it may take the focus, as it would under `@if`.
    this.phase = 'mounting';
  }

  override attach(element: HTMLElement): void {
    super.attach(element);
    if (this === this.#stack.next) this.guard = new HiddenViewGuard(element, this.#stack.inView);
  }

  rendered(): void {
    if (this !== this.#stack.next) return;
    this.guard?.rendered();
    this.#onRendered();
  }

  /** While it waits, the keyboard must not reach it, unless it is already in use. */
  hideWhileWaiting(): void {
    if (focusIn(this.element)) return;
    this.guard?.deferFocus();
    this.setPhase('hidden');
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

/** Shows the latest value that it is given, on a stack of layers. */
export class Swapper<T> {
  readonly stack: Stack<View<T>>;
  readonly pending = signal(false);
  readonly events = new Subject<DissolveSwapEvent<T>>();

  readonly #settings: Settings<T>;
  #started: DissolveSwapEvent<T> | undefined;

  constructor(host: HTMLElement, settings: Settings<T>) {
    this.stack = new Stack(host);
    this.#settings = settings;
  }

  setValue(value: T, template: TemplateRef<unknown> | null): void {
    const { stack } = this;
    const { shown, next } = stack;
    const same = [shown, next].find((view) => view && this.#shows(view, value, template));
    const view: View<T> = same ?? new View(stack, () => this.#waitForResources(view));
    view.template = template;
    view.value.set(value);
    view.content?.reattach();
    if (view === next) return;

    this.pending.set(false);
    stack.setNext(same ? undefined : view);
    const atOnce = !shown || (typeof ngServerMode !== 'undefined' && ngServerMode);
    if (!same && atOnce) stack.show();
    else if (!same) stack.transition?.speedUp();
    // A value that is still fading out returns only afterwards, so it is never in the DOM twice.
    const isLeaving = !same && !!stack.leaving && this.#shows(stack.leaving, value, template);
    stack.render(false, !isLeaving);
  }

  /**
   * Call it as soon as the value changes, before Angular checks the views. Views of other values
   * are detached from change detection, so they keep their content.
   */
  freezeAllBut(value: T, template: TemplateRef<unknown> | null): void {
    for (const view of [this.stack.shown, this.stack.next]) {
      if (view && !this.#shows(view, value, template)) view.content?.detach();
    }
  }

  #shows(view: View<T>, value: T, template: TemplateRef<unknown> | null): boolean {
    return view.template === template && sameItem(view.value(), value, this.#settings.trackBy());
  }

  destroy(): void {
    this.stack.destroy();
    this.#end();
    this.events.complete();
  }

  /** A broken or late picture does not block the new value. */
  async #waitForResources(view: View<T>): Promise<void> {
    const { element } = view;
    const images = imagesIn(element);
    if (images.length) this.pending.set(true);
    // Read styles after change detection, so that all swaps share one style recalculation.
    await nextMicrotask();
    if (view !== this.stack.next) return;
    // Far off screen nobody sees the change, so a lazy picture can stay lazy.
    const staysLazy = images.some(({ loading }) => loading === 'lazy') && isFarOffscreen(element);
    const resources = element.firstElementChild && !staysLazy ? resourcesIn(element) : [];
    if (resources.length || this.#started) view.hideWhileWaiting();
    if (resources.length) {
      this.pending.set(true);
      loadEagerly(element);
      await within(this.#settings.loadTimeout(), whenLoaded(resources.map(optional)));
    }
    if (view !== this.stack.next) return;
    this.pending.set(false);
    view.ready = true;
    this.#advance();
  }

  async #advance(): Promise<void> {
    const { stack } = this;
    // jsdom plays no animations, and a test should not have to wait for its frames.
    if (isRealBrowser()) await nextFrame();
    const { shown, next } = stack;
    if (!next?.ready || this.#started) return;
    const options = this.#optionsBetween(shown!, next);
    // Every swap measures before any of them writes.
    await nextMicrotask();
    if (next !== stack.next) return;

    await new Promise<void>((done) => {
      stack.show(options, done);
      this.#started = { type: 'dissolveStart', from: shown!.value(), to: next.value() };
      this.events.next(this.#started);
    });
    stack.render();
    this.#end();
    if (stack.next) this.#advance();
  }

  #optionsBetween(outgoing: View<T>, incoming: View<T>): TransitionOptions {
    const settings = this.#settings;
    const chosen = prefersReducedMotion() ? 'cross' : settings.effect();
    const effect = toEffect(chosen);
    const { enter, leave = FADES.cross.leave, split } = effect;
    return {
      // If either side is empty, there is nothing to blend, cover or wait for.
      effect: outgoing.template && incoming.template ? effect : { enter, leave, split },
      duration: limitFade(settings.transitionDuration()),
      easing: settings.easing(),
      opaque: false,
      resize: resizeFrom(outgoing.element),
      clips: typeof chosen !== 'string',
    };
  }

  #end(): void {
    const started = this.#started;
    this.#started = undefined;
    if (started) this.events.next({ ...started, type: 'dissolveEnd' });
  }
}
