import { signal } from '@angular/core';
import { keepFocus } from '../base/focus';
import { outsideAngular } from '../base/zone';
import type { Layer } from './layer';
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

  /** `host` takes the focus from a layer that goes. */
  constructor(host: HTMLElement) {
    this.#host = host;
  }

  /** Puts a layer out of sight in place of the one that was next; or none. */
  cue(layer?: L): void {
    this.#remove(this.cued);
    this.cued = layer;
  }

  /** Brings the cued layer into view; without a change, at once. */
  show(change?: Change, done?: () => void): void {
    this.#endTransition();
    const [outgoing, incoming] = [this.shown, this.cued!];
    const finish = (): void => {
      this.#endTransition();
      done?.();
    };
    [this.leaving, this.shown, this.cued] = [outgoing, incoming, undefined];

    keepFocus(this.#host, outgoing?.element);
    outgoing?.stand('leaving');
    incoming.stand('shown');
    if (!change || !outgoing?.element?.animate) return finish();
    this.transition = outsideAngular(
      () => new Transition(outgoing.element, incoming.element, change, finish),
    );
  }

  /** Publishes the layers. With `lazily`, one that has left waits until another is added. */
  render(lazily = false): void {
    const rendered = this.layers();
    const layers = [this.leaving, this.shown, this.cued].filter((layer) => !!layer);
    const added = layers.some((layer) => !rendered.includes(layer));
    if (added || (layers.length < rendered.length && !lazily)) this.layers.set(layers);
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
    keepFocus(this.#host, layer?.element);
    layer?.destroy();
  }

  #endTransition(): void {
    this.#remove(this.leaving);
    this.transition?.stop();
    this.transition = this.leaving = undefined;
  }
}
