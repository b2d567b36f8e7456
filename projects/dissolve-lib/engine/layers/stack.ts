import { signal } from '@angular/core';
import { moveFocusOut, outsideAngular } from 'dissolve-lib/util';
import { FADE_OUT } from './effects';
import type { Layer } from './layer';
import { quirks } from './quirks';
import { type Change, Transition } from './transition';

/** At most three layers: the one leaving, the one in view and the next. */
export class Stack<L extends Layer> {
  /** What to render, bottom to top. Layers never change places, since moving an element resets it. */
  readonly layers = signal<readonly L[]>([]);
  leaving: L | undefined;
  shown: L | undefined;
  cued: L | undefined;
  transition: Transition | undefined;

  readonly #host: HTMLElement;
  /** One that is fading out with nothing to take its place. */
  #dismissed: L | undefined;

  /** `host` takes the focus from a layer that goes. */
  constructor(host: HTMLElement) {
    this.#host = host;
  }

  /** Puts a layer out of sight in place of the one that was next; or none. */
  cue(layer?: L): void {
    this.#remove(this.cued);
    this.cued = layer;
  }

  /** The elements that a view which is rendered ahead must not disturb. */
  readonly inView = (): HTMLElement[] =>
    [this.leaving?.element, this.shown?.element].filter((element) => !!element);

  /**
   * Brings the cued layer into view; without a change, at once. With `mayFocus`, its view gets the
   * focus if it has asked for that.
   */
  show(change?: Change, done?: () => void, mayFocus = true): void {
    this.#endTransition();
    const outgoing = this.shown;
    const incoming = this.cued!;
    const finish = (): void => {
      this.#endTransition();
      done?.();
    };
    this.leaving = outgoing;
    this.shown = incoming;
    this.cued = undefined;

    moveFocusOut(this.#host, outgoing?.element);
    outgoing?.stand('leaving');
    incoming.stand('shown');
    incoming.guest?.enter(outgoing?.element, mayFocus);
    incoming.guest = undefined;
    if (!change || !outgoing?.element?.animate) return finish();
    this.transition = outsideAngular(
      () => new Transition(outgoing.element, incoming.element, change, finish),
    );
  }

  /**
   * Publishes the layers. With `lazily`, one that has left waits until another is added. The cued one
   * is left out unless `withCued`.
   */
  render(lazily = false, withCued = true): void {
    const rendered = this.layers();
    const layers = [this.#dismissed, this.leaving, this.shown, withCued && this.cued].filter(
      (layer) => !!layer,
    );
    const added = layers.some((layer) => !rendered.includes(layer));
    if (!added && (lazily || layers.length >= rendered.length)) return;
    this.layers.set(layers);
    const resting = this.transition ? undefined : this.shown?.element;
    if (resting) quirks().afterRender?.(resting);
  }

  /** Fades the layer in view out to nothing, whatever comes next, and then calls back. */
  dismiss(duration: number, done: () => void): void {
    const layer = this.shown;
    if (!layer?.element?.animate || this.#dismissed) return;
    this.#endTransition();
    this.shown = undefined;
    this.#dismissed = layer;
    moveFocusOut(this.#host, layer.element);
    layer.stand('leaving');
    const change = { effect: { enter: FADE_OUT }, duration, easing: 'ease-in-out' };
    const end = (): void => {
      layer.destroy();
      this.#dismissed = undefined;
      done();
    };
    outsideAngular(() => new Transition(undefined, layer.element, change, end));
  }

  clear(): void {
    this.#endTransition();
    this.#remove(this.shown);
    this.shown = undefined;
    this.cue();
  }

  /** Stops for good. If the host lingers, as under `animate.leave`, what is in view stays so. */
  destroy(): void {
    if (this.#host.isConnected) {
      this.transition?.stop(true);
      this.transition = this.leaving = this.shown = undefined;
    }
    this.clear();
  }

  #remove(layer: L | undefined): void {
    moveFocusOut(this.#host, layer?.element);
    layer?.destroy();
  }

  #endTransition(): void {
    this.#remove(this.leaving);
    this.transition?.stop();
    this.transition = this.leaving = undefined;
  }
}
