import { signal, type TemplateRef } from '@angular/core';
import { Subject } from 'rxjs';
import type { CustomEffect } from 'dissolve-lib/core';
import {
  type TransitionOptions,
  destroyOldViews,
  FADES,
  resizeLayersFrom,
  Stack,
  toEffect,
} from 'dissolve-lib/engine/layers';
import { whenLoaded } from 'dissolve-lib/engine/loading';
import {
  imagesIn,
  isNearViewport,
  limitFade,
  moveFocusOut,
  nextMicrotask,
  platform,
  prefersReducedMotion,
  sameItem,
  type TrackBy,
  within,
} from 'dissolve-lib/util';
import { View } from './view';

/** A transition began or ended. Every start has exactly one end, with the same values. */
export interface DissolveSwapEvent<T> {
  /** Whether the transition began or ended. */
  readonly type: 'dissolveStart' | 'dissolveEnd';
  /** The value that leaves. */
  readonly from: T;
  /** The value that comes in. */
  readonly to: T;
}

interface Settings<T> {
  effect(): keyof typeof FADES | CustomEffect;
  transitionDuration(): number;
  easing(): string;
  trackBy(): TrackBy<T> | undefined;
  loadTimeout(): number;
}

/** Shows the latest value that it is given, on a stack of layers. */
export class Swapper<T> {
  readonly stack: Stack<View<T>>;
  readonly pending = signal(false);
  readonly events = new Subject<DissolveSwapEvent<T>>();

  readonly #host: HTMLElement;
  readonly #settings: Settings<T>;
  readonly #failedBackgrounds = new Set<string>();
  #started: DissolveSwapEvent<T> | undefined;

  constructor(host: HTMLElement, settings: Settings<T>) {
    this.stack = new Stack(host);
    this.#host = host;
    this.#settings = settings;
  }

  setValue(value: T, template: TemplateRef<unknown> | null): void {
    const { stack } = this;
    const { shown, next } = stack;
    const same = [shown, next].find((view) => view && this.#shows(view, value, template));
    const view: View<T> = same ?? new View(stack, () => this.#waitForResources(view));
    view.template = template;
    view.value.set(value);
    if (view !== next) next?.cancel();
    view.enable();
    if (view === next) return;

    if (!same && shown) {
      moveFocusOut(this.#host, shown.element);
      // Under `@if` it would be gone by now. So though it may be seen, it can no longer be used.
      shown.element?.setAttribute('inert', '');
    }
    this.pending.set(false);
    stack.setNext(same ? undefined : view);
    const atOnce = !shown || (typeof ngServerMode !== 'undefined' && ngServerMode);
    if (!same && atOnce) stack.show();
    else if (!same) stack.transition?.speedUp();
    this.#destroyOldViews();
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
    const isSameTemplate = view.template === template && !view.appView.kept();
    return isSameTemplate && sameItem(view.value(), value, this.#settings.trackBy());
  }

  /** Shows the latest value at once, for when the swap itself is about to fade in. */
  skipTransition(): void {
    const { stack } = this;
    if (!this.#started && !stack.next) return;
    stack.endTransition();
    this.#markChanging(false);
    this.#end();
    this.pending.set(false);
    if (stack.next) this.#show();
    else stack.render();
  }

  destroy(): void {
    this.stack.destroy();
    this.#end();
    this.events.complete();
  }

  #destroyOldViews(): void {
    const { leaving, shown, next } = this.stack;
    if (!next) return;
    destroyOldViews([leaving?.appView, shown?.appView, next.appView]);
    for (const view of [leaving, shown]) if (view?.appView.kept()) view.content?.destroy();
  }

  /** A broken or late picture does not block the new value. */
  async #waitForResources(view: View<T>): Promise<void> {
    const { element } = view;
    const failedBackgrounds = this.#failedBackgrounds;
    // Only now is it known whether it has fields.
    this.#destroyOldViews();
    if (imagesIn(element).length) this.pending.set(true);
    // Read styles after change detection, so that all swaps share one style recalculation.
    await nextMicrotask();
    if (view !== this.stack.next) return;
    const load =
      element.firstElementChild && whenLoaded([element], { hidden: true, failedBackgrounds });
    // Where nobody sees the change, what is lazy can stay lazy.
    const waits = !!load?.results.size && (!load.lazy || isNearViewport(element));
    if (waits || this.#started) view.hideWhileWaiting();
    if (waits) {
      this.pending.set(true);
      load.loadEagerly();
      await within(this.#settings.loadTimeout(), load.loaded);
    }
    if (view !== this.stack.next) return;
    this.pending.set(false);
    view.ready = true;
    this.#advance();
  }

  async #advance(): Promise<void> {
    const { stack } = this;
    await platform().nextFrame();
    const { shown, next } = stack;
    if (!next?.ready || this.#started) return;
    const options = this.#optionsBetween(shown!, next);
    // Every swap measures before any of them writes.
    await nextMicrotask();
    if (next === stack.next) this.#show(options);
  }

  /** Without `options`, it is a cut. */
  async #show(options?: TransitionOptions): Promise<void> {
    const { stack } = this;
    const [from, to] = [stack.shown!.value(), stack.next!.value()];
    this.#markChanging(true);
    await new Promise<void>((done) => {
      stack.show(options, done);
      this.#started = { type: 'dissolveStart', from, to };
      this.events.next(this.#started);
    });
    stack.render();
    this.#markChanging(false);
    this.#end();
    if (stack.next) this.#advance();
  }

  /** For swap.css. A binding would change it in another frame than the layers, at the cost of a layout. */
  #markChanging(changing: boolean): void {
    this.#host.firstElementChild?.toggleAttribute('data-changing', changing);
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
      // The page has to have its final length before it scrolls.
      resize: incoming.guard?.scrolls ? undefined : resizeLayersFrom(outgoing.element),
      clips: typeof chosen !== 'string',
    };
  }

  #end(): void {
    const started = this.#started;
    this.#started = undefined;
    if (started) this.events.next({ ...started, type: 'dissolveEnd' });
  }
}
