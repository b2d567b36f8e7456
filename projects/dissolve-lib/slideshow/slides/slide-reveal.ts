import { signal } from '@angular/core';
import { ARRIVAL_FADE, ARRIVING, FAINT, GRACE, isHiddenByScript } from 'dissolve-lib/engine/slides';
import { Countdown, imagesIn } from 'dissolve-lib/util';
import type { Layer } from 'dissolve-lib/engine/layers';

/** The fade of the stand-in once the picture is in, in ms. `arrival.css` has it too. */
const CLEARING = 150;

/** How a slide comes into view when someone is waiting for it and its picture is late. */
export class Arrival {
  /** Whether its stand-in is to be rendered. */
  readonly standsIn = signal(false);

  readonly #layer: Layer;
  readonly #onChange: () => void;
  readonly #grace = new Countdown(() => this.#endGrace());
  #phase: 'unawaited' | 'awaited' | 'over' = 'unawaited';
  /** Whether it was still loading when the grace ran out; `undefined` until then. */
  #late: boolean | undefined;
  #hasStandIn = false;

  /** `onChange` is called once the stand-in can be shown. */
  constructor(layer: Layer, onChange: () => void) {
    this.#layer = layer;
    this.#onChange = onChange;
  }

  get canStandIn(): boolean {
    return !!this.#late && this.#hasStandIn;
  }

  /** Says that someone is waiting for it. A server sets no timer, so there it is not `timed`. */
  expect(timed: boolean): void {
    if (this.#phase === 'over') return;
    if (this.#phase === 'unawaited') this.#grace.reset(GRACE);
    this.#phase = 'awaited';
    this.standsIn.set(true);
    this.#grace.run(timed && this.#late === undefined);
  }

  standInReady(): void {
    this.#hasStandIn = true;
    this.#offerStandIn();
  }

  /** Keeps the picture of a layer that is in view out of sight until it is whole. */
  hidePicture(): void {
    const { element } = this.#layer;
    if (this.#phase !== 'over' && !element.hasAttribute(ARRIVING))
      element.setAttribute(ARRIVING, 'waiting');
  }

  /** The picture has loaded. If the layer is in view already, it dissolves in. */
  revealPicture(): void {
    const wasAwaited = this.#phase === 'awaited';
    this.stopWaiting();
    if (!wasAwaited) return;
    const { element, standing } = this.#layer;
    const state = element.getAttribute(ARRIVING);
    const fades = state === 'waiting' || state === 'fading' || isHiddenByScript(element);
    if (!fades || standing === 'hidden' || !element.animate) return this.end();

    element.setAttribute(ARRIVING, 'fading');
    element.animate(null, ARRIVAL_FADE + CLEARING).onfinish = () => this.end();
  }

  /** Fades a first layer in over nothing, in `fade` ms at most: if it is late, or `always`. */
  fadeInLayer(fade: number, always: boolean, done: () => void): void {
    const layer = this.#layer;
    if (!(this.#late || always) || !layer.element.animate) return;
    layer.stand('arriving');
    const timing = { duration: Math.min(ARRIVAL_FADE, fade), easing: 'ease-out' };
    const animation = layer.element.animate({ opacity: [FAINT, 1] }, timing);
    animation.onfinish = animation.oncancel = () => {
      if (layer.standing === 'arriving') layer.stand('shown');
      done();
    };
  }

  /** The picture is there, or never will be. */
  stopWaiting(): void {
    this.#phase = 'over';
    this.#grace.reset();
  }

  /** Leaves nothing of the stand-in. */
  end(): void {
    this.stopWaiting();
    this.standsIn.set(false);
    // The stand-in stays until the next render, and `done` keeps it hidden meanwhile.
    const { element } = this.#layer;
    if (element?.querySelector('.dissolve-stand-in')) element.setAttribute(ARRIVING, 'done');
    else element?.removeAttribute(ARRIVING);
  }

  #endGrace(): void {
    // What has loaded and is only being decoded, as from the cache, will be there in a moment.
    const { element } = this.#layer;
    const pictures = element ? picturesOutsideStandIn(element) : [];
    this.#late = !pictures.length || pictures.some(({ complete }) => !complete);
    this.#offerStandIn();
  }

  #offerStandIn(): void {
    if (!this.canStandIn || this.#phase === 'over') return;
    this.hidePicture();
    this.#onChange();
  }
}

export function picturesOutsideStandIn(layer: Element): HTMLImageElement[] {
  return imagesIn(layer).filter((picture) => !picture.closest('.dissolve-stand-in'));
}
