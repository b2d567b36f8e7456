import { firstValueFrom } from 'rxjs';
import { asSlide, type DissolvePictureRef, type Slide } from 'dissolve-lib/core';
import { FADE_IN, Transition } from 'dissolve-lib/engine/layers';
import { abortImage, candidatesOf, decodePicture, onAbort, urlOf } from 'dissolve-lib/util';

/** In ms. */
const FADE = 200;

/** A larger source of a picture, which lies over it while it is zoomed into. */
export class HighResImage {
  /** How wide that is, in its own pixels; 0 until that is known. */
  pixelWidth = 0;

  readonly #picture: DissolvePictureRef;
  readonly #item: () => unknown;
  #fetching = false;
  #wanted = false;
  /** Set once it is decoded. */
  #copy: HTMLImageElement | undefined;
  #transition: Transition | undefined;

  /** `item` gives the app's own item. */
  constructor(picture: DissolvePictureRef, item: () => unknown) {
    this.#picture = picture;
    this.#item = item;
  }

  /** Starts to fetch it, once the picture itself is there. If that fails, the picture stays as it is. */
  async fetch(): Promise<void> {
    const base = this.#picture.framing.media() as HTMLImageElement | undefined;
    if (!base || this.#fetching) return;
    this.#fetching = true;
    this.pixelWidth = base.srcset ? 0 : base.naturalWidth;
    const larger = await this.#largerThan(base).catch(() => undefined);
    const src = urlOf(larger?.src);
    if (!src) return;

    const copy = new Image();
    copy.alt = '';
    copy.decoding = 'sync';
    copy.crossOrigin = base.crossOrigin;
    copy.referrerPolicy = base.referrerPolicy;
    copy.src = src;
    onAbort(this.#picture.signal, () => abortImage(copy));
    if (!(await decodePicture(copy))) return;
    this.pixelWidth = Math.max(this.pixelWidth, copy.naturalWidth);
    if (copy.currentSrc === base.currentSrc) return;
    this.#copy = copy;
    if (this.#wanted) this.show();
  }

  /** Dissolves it in, now or when it has come. */
  show(): void {
    const copy = this.#copy;
    this.#wanted = true;
    if (!copy || copy.isConnected || this.#picture.signal.aborted) return;
    this.align();
    // Straight inside a `<picture>` it would take one of its sources.
    const holder = document.createElement('span');
    holder.append(copy);
    this.#picture.framing.media()!.after(holder);
    // It is never stopped while it shows, which keeps the first picture from showing through.
    const change = { effect: { enter: FADE_IN }, duration: FADE, easing: 'linear' };
    this.#transition = new Transition(this.#picture.framing.media(), copy, change, () => undefined);
  }

  hide(): void {
    this.#wanted = false;
    this.#transition?.stop();
    this.#copy?.parentElement?.remove();
  }

  /** Gives it the picture's own layout, and the frame at which Ken Burns stands. */
  align(): void {
    const base = this.#picture.framing.media();
    if (!base || !this.#copy) return;
    const { style } = this.#copy;
    style.cssText = base.style.cssText;
    Object.assign(style, {
      position: 'absolute',
      top: 0,
      left: 0,
      transform: getComputedStyle(base).transform,
    });
  }

  async #largerThan(base: HTMLImageElement): Promise<Slide | undefined> {
    const slide = asSlide(this.#item()) as Slide;
    // A `<source>` may hold another crop, so the larger one has to come from the same row.
    const row = [...base.parentElement!.querySelectorAll('source')].find(({ srcset }) =>
      candidatesOf(srcset).some(({ url }) => new URL(url, base.baseURI).href === base.currentSrc),
    );
    if (row && !slide.zoomSrc) return { src: widestOf(row.srcset) };
    const src = slide.zoomSrc ?? widestOf(urlOf(slide.srcset)) ?? slide.src;
    return firstValueFrom(
      this.#picture.prepare({ ...slide, src }, 'zoom', this.#picture.framing.box()),
    );
  }
}

function widestOf(srcset = ''): string | undefined {
  return candidatesOf(srcset).sort((a, b) => b.size - a.size)[0]?.url;
}
