import { firstValueFrom } from 'rxjs';
import { asSlide, type DissolvePictureRef, type Slide } from 'dissolve-lib/core';
import { FADE_IN, Transition } from 'dissolve-lib/engine/layers';
import { decodeImage } from 'dissolve-lib/engine/loading';
import { abortImage, candidatesOf, createImage, onAbort, urlOf } from 'dissolve-lib/util';

/** In ms. */
const FADE = 200;

/** A larger source of a picture, shown on top of it while it is zoomed. */
export class HighResImage {
  /** Its width in its own pixels; 0 until that is known. */
  pixelWidth = 0;

  readonly #picture: DissolvePictureRef;
  readonly #item: () => unknown;
  #fetching = false;
  #wanted = false;
  /** Set once it is decoded. */
  #copy: HTMLImageElement | undefined;
  #transition: Transition | undefined;

  /** `item` returns the app's own item. */
  constructor(picture: DissolvePictureRef, item: () => unknown) {
    this.#picture = picture;
    this.#item = item;
  }

  /** Fetches it once the picture itself has loaded. If that fails, the picture stays as it is. */
  async fetch(): Promise<void> {
    const base = this.#picture.framing.media() as HTMLImageElement | undefined;
    if (!base || this.#fetching) return;
    this.#fetching = true;
    this.pixelWidth = base.srcset ? 0 : base.naturalWidth;
    const larger = await this.#largerThan(base).catch(() => undefined);
    const src = urlOf(larger?.src);
    if (!src) return;

    const copy = createImage(src, base);
    onAbort(this.#picture.signal, () => abortImage(copy));
    if (!(await decodeImage(copy))) return;
    this.pixelWidth = Math.max(this.pixelWidth, copy.naturalWidth);
    if (copy.currentSrc === base.currentSrc) return;
    this.#copy = copy;
    if (this.#wanted) this.show();
  }

  /** Fades it in, now or when it has loaded. */
  show(): void {
    const copy = this.#copy;
    this.#wanted = true;
    if (!copy || copy.isConnected || this.#picture.signal.aborted) return;
    this.align();
    // As a direct child of a `<picture>`, it would use one of its sources.
    const holder = document.createElement('span');
    holder.append(copy);
    const base = this.#picture.framing.media()!;
    base.after(holder);
    const fade = { effect: { enter: FADE_IN }, duration: FADE, easing: 'linear' };
    this.#transition = new Transition(base, copy, fade, () => {
      // WebKit paints an element that has a layer of its own at its size before the zoom.
      this.#transition!.stop();
      copy.style.willChange = '';
      // The first picture would show through transparent parts.
      base.style.opacity = '0';
    });
  }

  hide(): void {
    this.#wanted = false;
    this.#transition?.stop();
    if (this.#copy?.isConnected) this.#picture.framing.media()?.style.removeProperty('opacity');
    this.#copy?.parentElement?.remove();
  }

  /** Copies the picture's layout and its current Ken Burns frame. */
  align(): void {
    const base = this.#picture.framing.media();
    if (!base || !this.#copy) return;
    const { style } = this.#copy;
    style.cssText = base.style.cssText;
    Object.assign(style, {
      opacity: '',
      position: 'absolute',
      top: 0,
      left: 0,
      transform: getComputedStyle(base).transform,
    });
  }

  async #largerThan(base: HTMLImageElement): Promise<Slide | undefined> {
    const slide = asSlide(this.#item()) as Slide;
    // A `<source>` may have another crop, so the larger file has to come from the same one.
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
