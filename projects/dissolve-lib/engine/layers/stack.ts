import { signal } from '@angular/core';
import { keepFocus, outsideAngular } from 'dissolve-lib/util';
import { Dormancy, radiosIn } from './dormancy';
import type { Layer } from './layer';
import { inLinuxWebKit, keepMovingThroughRender } from './linux-webkit';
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
  /** The radio buttons that were checked when the cued layer was about to be rendered. */
  #checked: HTMLInputElement[] = [];

  /** `host` takes the focus from a layer that goes. */
  constructor(host: HTMLElement) {
    this.#host = host;
  }

  /** Puts a layer out of sight in place of the one that was next; or none. */
  cue(layer?: L): void {
    this.#remove(this.cued);
    this.cued = layer;
  }

  /** To be called before an app's own view is rendered on the cued layer. */
  beforeOwnView(layer: L): void {
    this.#checked = this.#elementsInView()
      .flatMap(radiosIn)
      .filter(({ checked }) => checked);
    layer.dormancy = new Dormancy(layer.element);
    layer.dormancy.holdMedia();
  }

  /** To be called after that. A new radio button may have unchecked one of its name in view. */
  afterOwnView(layer: L): void {
    layer.dormancy?.leaveForms(this.#elementsInView());
    for (const radio of this.#checked.splice(0)) radio.checked = true;
  }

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

    keepFocus(this.#host, outgoing?.element);
    outgoing?.stand('leaving');
    incoming.stand('shown');
    this.#wake(incoming, outgoing, mayFocus);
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
    const layers = [this.leaving, this.shown, withCued && this.cued].filter((layer) => !!layer);
    const added = layers.some((layer) => !rendered.includes(layer));
    if (!added && (lazily || layers.length >= rendered.length)) return;
    this.layers.set(layers);
    const resting = this.transition ? undefined : this.shown?.element;
    if (resting && inLinuxWebKit()) outsideAngular(() => keepMovingThroughRender(resting));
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

  #wake(incoming: L, outgoing: L | undefined, mayFocus: boolean): void {
    const { dormancy } = incoming;
    if (!dormancy) return;
    // The two swap roles: now it is the old view that must keep out of the new one's way.
    if (outgoing?.element) new Dormancy(outgoing.element).leaveForms([incoming.element]);
    incoming.dormancy = undefined;
    const takeFocus = dormancy.wake();
    if (mayFocus) takeFocus?.();
  }

  #elementsInView(): HTMLElement[] {
    return [this.leaving?.element, this.shown?.element].filter((element) => !!element);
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
