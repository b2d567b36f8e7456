import { signal } from '@angular/core';
import type { Layer } from 'dissolve-lib/engine/layers';
import { ContentReveal, fadeIn, firstSlideTiming, LATE_AFTER } from 'dissolve-lib/engine/loading';
import { Countdown, imagesIn } from 'dissolve-lib/util';

/** Shows a placeholder for a slide whose picture is late, and then fades the picture in. */
export class SlideReveal extends ContentReveal {
  /** Whether its placeholder is to be rendered. */
  readonly showsPlaceholder = signal(false);

  readonly #layer: Layer;
  readonly #onChange: () => void;
  readonly #lateTimer = new Countdown(() => this.#onLate());
  #phase: 'idle' | 'waiting' | 'done' = 'idle';
  /** Whether it was still loading when the grace period ended; `undefined` until then. */
  #late: boolean | undefined;
  #hasPlaceholder = false;

  /** `onChange` is called once the placeholder can be shown. */
  constructor(layer: Layer, onChange: () => void) {
    super(layer, () => {
      this.stopWaiting();
      this.showsPlaceholder.set(false);
    });
    this.#layer = layer;
    this.#onChange = onChange;
  }

  get canShowPlaceholder(): boolean {
    return !!this.#late && this.#hasPlaceholder;
  }

  /** Starts the grace period. A server sets no timers, so there `timed` is false. */
  expect(timed: boolean): void {
    if (this.#phase === 'done') return;
    if (this.#phase === 'idle') this.#lateTimer.reset(LATE_AFTER);
    this.#phase = 'waiting';
    this.showsPlaceholder.set(true);
    this.#lateTimer.run(timed && this.#late === undefined);
  }

  placeholderReady(): void {
    this.#hasPlaceholder = true;
    this.#offerPlaceholder();
  }

  /** Hides the picture of a visible layer until it has fully loaded. */
  override hide(): void {
    if (this.#phase !== 'done') super.hide();
  }

  /** The picture has loaded. If the layer is in view already, it dissolves in. */
  revealImage(fade: number): void {
    const wasWaiting = this.#phase === 'waiting';
    this.stopWaiting();
    if (!wasWaiting) return;
    if (this.#layer.phase === 'hidden') this.end();
    else this.show(firstSlideTiming(fade));
  }

  /** Fades the first layer in, in at most `fade` ms, if it is late or `always` is set. */
  fadeInLayer(fade: number, always: boolean, done: () => void): void {
    const layer = this.#layer;
    if (!(this.#late || always)) return;
    layer.setPhase('arriving');
    fadeIn(layer.element, firstSlideTiming(fade)).then(() => {
      if (layer.phase === 'arriving') layer.setPhase('shown');
      done();
    });
  }

  /** The picture has loaded or failed. */
  stopWaiting(): void {
    this.#phase = 'done';
    this.#lateTimer.reset();
  }

  #onLate(): void {
    // A picture that only needs decoding, such as a cached one, does not count as late.
    const { element } = this.#layer;
    const images = element ? imagesOutsidePlaceholder(element) : [];
    this.#late = !images.length || images.some(({ complete }) => !complete);
    this.#offerPlaceholder();
  }

  #offerPlaceholder(): void {
    if (!this.canShowPlaceholder || this.#phase === 'done') return;
    this.hide();
    this.#onChange();
  }
}

export function imagesOutsidePlaceholder(layer: Element): HTMLImageElement[] {
  return imagesIn(layer).filter((picture) => !picture.closest('.dissolve-stand-in'));
}
