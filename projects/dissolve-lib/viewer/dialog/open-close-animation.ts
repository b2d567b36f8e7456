import { FADE_IN, Transition } from 'dissolve-lib/engine/layers';
import { prefersReducedMotion, aspectRatioOf } from 'dissolve-lib/util';
import { ThumbnailTransition } from './thumbnail-transition';
import { drawnRectOf, poseOf, type Rect } from './thumbnail';

/** The slideshow dissolves in over the thumbnail's copy in so many ms. */
const HANDOVER = 200;

/** What the curtain asks of the viewer. */
export interface AnimationHost {
  readonly dialog: HTMLDialogElement;
  /** Fills the window, and holds `slides`. */
  readonly stage: HTMLElement;
  readonly slides: HTMLElement;
  /** The picture or the clip in view, or its stand-in. */
  media(): HTMLImageElement | HTMLVideoElement | undefined;
  /** Ends any zoom at once. */
  unzoom(): void;
}

/** Opens and closes the viewer. A copy of the thumbnail flies out, so that nothing has to be loaded for that. */
export class OpenCloseAnimation {
  phase: 'opening' | 'open' | 'closing' = 'opening';

  readonly #host: AnimationHost;
  readonly #flight: ThumbnailTransition;
  /** The thumbnail's copy, until the slideshow has taken over from it. */
  #copy: HTMLImageElement | undefined;
  #slidesReady = false;
  #revealed = false;

  constructor(host: AnimationHost) {
    this.#host = host;
    this.#flight = new ThumbnailTransition(host.stage);
  }

  open(thumbnail: HTMLImageElement | undefined): void {
    const { dialog, stage, slides } = this.#host;
    const pose = thumbnail && !prefersReducedMotion() ? poseOf(thumbnail) : undefined;
    if (thumbnail) {
      this.#copy = copyOf(thumbnail);
      stage.prepend(this.#copy);
      slides.style.opacity = '0';
    }
    // The backdrop's transition needs a style to start from.
    dialog.getBoundingClientRect();
    dialog.dataset['phase'] = 'open';
    this.#flight.open(thumbnail && wholeIn(stage, aspectRatioOf(thumbnail)), pose, () =>
      this.skipOpening(),
    );
  }

  /** Ends the opening now, since the visitor is already going on. */
  skipOpening(): void {
    if (this.phase !== 'opening') return;
    this.phase = 'open';
    this.#flight.end();
    this.#reveal();
  }

  /** The slideshow has something to show. */
  slidesReady(): void {
    this.#slidesReady = true;
    this.#reveal();
  }

  /** `stayed` says that the picture in view is the one that was opened. */
  close(thumbnail: HTMLImageElement | undefined, stayed: boolean, done: () => void): void {
    const turnsRound = this.phase === 'opening' && stayed;
    this.phase = 'closing';
    this.#host.dialog.dataset['phase'] = 'closing';
    if (turnsRound) return this.#flight.reverse(done);

    if (this.#revealed) this.#copy?.remove();
    const pose = thumbnail && !prefersReducedMotion() ? poseOf(thumbnail) : undefined;
    const media = this.#revealed ? this.#host.media() : this.#copy;
    this.#flight.close(() => media && drawnRectOf(media), this.#host.unzoom, pose, done);
  }

  #reveal(): void {
    const copy = this.#copy;
    const { slides } = this.#host;
    if (this.phase !== 'open' || !this.#slidesReady || this.#revealed) return;
    this.#revealed = true;
    if (!copy) return;
    slides.style.opacity = '';
    if (!slides.animate) return copy.remove();
    const change = { effect: { enter: FADE_IN }, duration: HANDOVER, easing: 'linear' };
    const handover = new Transition(copy, slides, change, () => {
      copy.remove();
      handover.stop();
    });
  }
}

function copyOf(thumbnail: HTMLImageElement): HTMLImageElement {
  const copy = new Image();
  copy.alt = '';
  copy.decoding = 'sync';
  copy.crossOrigin = thumbnail.crossOrigin;
  copy.referrerPolicy = thumbnail.referrerPolicy;
  copy.src = thumbnail.currentSrc;
  return copy;
}

/** Where a whole picture of some shape lies in an element. */
function wholeIn(element: Element, shape: number): Rect {
  const box = element.getBoundingClientRect();
  const width = Math.min(box.width, box.height * shape);
  const height = width / shape;
  return {
    x: box.x + (box.width - width) / 2,
    y: box.y + (box.height - height) / 2,
    width,
    height,
  };
}
