import { signal, type TemplateRef } from '@angular/core';
import { Subject } from 'rxjs';
import { REDUCED_MOTION } from '../private/base/conditions';
import { sameItem, type TrackBy } from '../private/base/identity';
import { CALM_FADE, type CustomEffect, type Effect, FADES } from '../private/layers/effects';
import { sizeOf } from '../private/layers/glide';
import { Layer } from '../private/layers/layer';
import { decodePictures, picturesIn } from '../private/layers/readiness';
import { Stack } from '../private/layers/stack';
import type { Change } from '../private/layers/transition';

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
}

let frame: Promise<unknown> | undefined;

/** One promise for all swaps, so that those which start in a frame measure before any changes. */
function nextFrame(): Promise<unknown> {
  return (frame ??= new Promise((resolve) =>
    requestAnimationFrame(() => resolve((frame = undefined))),
  ));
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
    const same = [shown, cued].find(
      (view) =>
        view?.template === template && sameItem(view.value(), value, this.#settings.trackBy()),
    );
    const view: View<T> = same ?? new View(() => this.#awaitPictures(view));
    view.template = template;
    view.value.set(value);
    if (view === cued) return;

    this.#stopWaiting();
    stack.cue(same ? undefined : view);
    const atOnce = !shown || (typeof ngServerMode !== 'undefined' && ngServerMode);
    if (!same && atOnce) stack.show();
    else if (!same) stack.transition?.hurry();
    stack.render();
  }

  destroy(): void {
    this.#stopWaiting();
    this.stack.destroy();
    this.#end();
    this.events.complete();
  }

  #awaitPictures(view: View<T>): void {
    if (view !== this.stack.cued) return;
    // The value is the truth, so a picture that is broken or late does not keep it out.
    const ready = (): void => {
      if (view !== this.stack.cued) return;
      this.#stopWaiting();
      view.ready = true;
      this.#advance();
    };
    if (picturesIn(view.element).length) {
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
    if (globalThis.KeyframeEffect) await nextFrame();
    const { shown, cued } = stack;
    if (!cued?.ready || this.#started) return;
    const change = this.#changeBetween(shown!, cued);
    // Every swap measures before any of them writes.
    await 0;
    if (cued !== stack.cued) return;

    await new Promise<void>((done) => {
      stack.show(change, done);
      this.events.next(
        (this.#started = { type: 'dissolveStart', from: shown!.value(), to: cued.value() }),
      );
    });
    stack.render();
    this.#end();
    if (stack.cued) this.#advance();
  }

  #changeBetween(outgoing: View<T>, incoming: View<T>): Change {
    const settings = this.#settings;
    const calm = !!globalThis.matchMedia?.(REDUCED_MOTION).matches;
    const chosen = calm ? 'cross' : settings.effect();
    const effect: Effect = typeof chosen === 'string' ? FADES[chosen] : chosen;
    const { enter, leave = FADES.cross.leave } = effect;
    return {
      // With nothing on one side, there is nothing to add up, to stay beneath or to wait for.
      effect: outgoing.template && incoming.template ? effect : { enter, leave },
      duration: Math.min(settings.transitionDuration(), calm ? CALM_FADE : Infinity),
      easing: settings.easing(),
      covers: false,
      from: sizeOf(outgoing.element),
      clips: effect === chosen,
      calm,
    };
  }

  #end(): void {
    const started = this.#started;
    this.#started = undefined;
    if (started) this.events.next({ ...started, type: 'dissolveEnd' });
  }
}
