import { FADE_IN, startTransition, type Transition } from 'dissolve-lib/engine/layers';
import { aspectRatioOf, createImage, prefersReducedMotion } from 'dissolve-lib/util';
import { ThumbnailTransition } from './thumbnail-transition';
import { drawnRectOf, layoutOf, type Rect } from './thumbnail';

/** The slideshow dissolves in over the thumbnail's copy in this many ms. */
const FADE_IN_TIME = 200;

/** What the animation needs from the viewer. */
export interface AnimationHost {
  readonly dialog: HTMLDialogElement;
  /** Fills the window, and contains `slides`. */
  readonly container: HTMLElement;
  readonly slides: HTMLElement;
  /** The picture or the clip in view, or its placeholder. */
  media(): HTMLImageElement | HTMLVideoElement | undefined;
  /** Ends any zoom at once. */
  unzoom(): void;
}

/** Opens and closes the viewer by moving a copy of the thumbnail, which needs no download. */
export class OpenCloseAnimation {
  phase: 'opening' | 'open' | 'closing' = 'opening';

  readonly #host: AnimationHost;
  readonly #transition: ThumbnailTransition;
  /** The thumbnail's copy, until the slideshow has replaced it. */
  #copy: HTMLImageElement | undefined;
  #fade: Transition | undefined;
  #slidesReady = false;
  #revealed = false;

  constructor(host: AnimationHost) {
    this.#host = host;
    this.#transition = new ThumbnailTransition(host.container);
  }

  open(thumbnail: HTMLImageElement | undefined): void {
    const { dialog, container, slides } = this.#host;
    const layout = thumbnail && !prefersReducedMotion() ? layoutOf(thumbnail) : undefined;
    if (thumbnail) {
      this.#copy = createImage(thumbnail.currentSrc, thumbnail);
      container.prepend(this.#copy);
      slides.style.opacity = '0';
    }
    // The backdrop's transition needs a style to start from.
    dialog.getBoundingClientRect();
    dialog.dataset['phase'] = 'open';
    const picture = thumbnail && containedRect(container, aspectRatioOf(thumbnail));
    this.#transition.open(picture, layout, () => this.skipOpening());
  }

  /** Ends the opening animation now, since the user has already acted. */
  skipOpening(): void {
    if (this.phase !== 'opening') return;
    this.phase = 'open';
    this.#transition.end();
    this.#reveal();
  }

  /** The slideshow has something to show. */
  slidesReady(): void {
    this.#slidesReady = true;
    this.#reveal();
  }

  /** `stayed`: the visible picture is the one that was opened. */
  close(thumbnail: HTMLImageElement | undefined, stayed: boolean, done: () => void): void {
    const reverses = this.phase === 'opening' && stayed;
    this.phase = 'closing';
    this.#host.dialog.dataset['phase'] = 'closing';
    if (reverses) return this.#transition.reverse(done);

    if (this.#revealed) this.#copy?.remove();
    const layout = thumbnail && !prefersReducedMotion() ? layoutOf(thumbnail) : undefined;
    const media = this.#revealed ? this.#host.media() : this.#copy;
    this.#transition.close(() => media && drawnRectOf(media), this.#host.unzoom, layout, done);
  }

  #reveal(): void {
    const copy = this.#copy;
    const { slides } = this.#host;
    if (this.phase !== 'open' || !this.#slidesReady || this.#revealed) return;
    this.#revealed = true;
    if (!copy) return;
    slides.style.opacity = '';
    const options = { effect: { enter: FADE_IN }, duration: FADE_IN_TIME, easing: 'linear' };
    this.#fade = startTransition(copy, slides, options, () => {
      copy.remove();
      this.#fade?.stop();
    });
  }
}

/** The rectangle of an uncropped picture of some shape, centred in an element. */
function containedRect(element: Element, shape: number): Rect {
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
