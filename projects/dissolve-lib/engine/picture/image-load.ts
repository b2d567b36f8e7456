import type { Slide } from 'dissolve-lib/core';
import { loadImageEagerly, nextLoad } from 'dissolve-lib/engine/loading';
import { abortImage, nextPaint, platform, positionOf, urlOf } from 'dissolve-lib/util';
import { ImageRequest } from './image-request';
import { type Attributes, createImg, outerOf, setAttributes, setSource } from './markup';
import { whenWorthPainting } from './paint-batch';

/** Marks the images that we created, as opposed to the app's content. */
const MANAGED = 'data-framed';
/** On an image that is out of the layout: `next` is loading while hidden, and `past` is fading out. */
const ROLE = 'data-turn';
/** On a hidden image, from its request until it is worth painting. */
const UNPAINTED = 'data-unpainted';

/** The `<img>` that a server has rendered into a container. */
export function serverImageIn(container: HTMLElement): HTMLImageElement | null {
  const selector = `:scope > img[${MANAGED}], :scope > [${MANAGED}] > img`;
  return container.firstElementChild && container.querySelector(selector);
}

/** One image of a container, from its request until it is removed. */
export class ImageLoad extends ImageRequest {
  /** Set once it has been prepared. */
  img: HTMLImageElement | undefined;
  decoded = false;
  /** For a hidden image that had to be downloaded. It resolves to whether that ended off screen. */
  painted: Promise<boolean> | undefined;
  /** The user waits for it from then on. A long render before that does not make it late. */
  firstPaint = nextPaint();

  /** Whether the app has changed `sizes` since the request. */
  #resized = false;

  constructor(
    public slide: Slide,
    private attributes: Attributes,
  ) {
    super();
  }

  /** Updates all but its URLs. */
  update(slide: Slide, attributes: Attributes): void {
    this.#resized ||= slide.sizes !== this.slide.sizes;
    this.slide = slide;
    this.attributes = attributes;
    this.#applyDetails();
  }

  /** Adds its element to a container, or takes over the one that a server has added. */
  attach(container: HTMLElement, prepared: Slide, serverImage: HTMLImageElement | null): void {
    const isServed = serverImage?.getAttribute('src') === urlOf(prepared.src);
    const img = (this.img = isServed ? serverImage! : createImg(container.ownerDocument, prepared));
    this.#applyDetails();
    // The user has been waiting since before hydration.
    if (isServed) return void (this.firstPaint = { time: -Infinity });
    if (serverImage) outerOf(serverImage).remove();
    outerOf(img).setAttribute(MANAGED, '');
    setSource(img, this.#resized ? { ...prepared, sizes: this.slide.sizes } : prepared);
    container.appendChild(outerOf(img));
  }

  /** Without a role, it takes up the container's space. */
  setRole(role?: 'next' | 'past'): void {
    setAttributes(outerOf(this.img!), { [ROLE]: role });
    if (role === 'past') this.img!.alt = '';
  }

  /** Keeps it from being painted until it has loaded, and a frame is worth it. */
  async deferPaint(container: HTMLElement): Promise<void> {
    const img = this.img!;
    if (img.complete || !platform().loadsMedia) return;
    img.setAttribute(UNPAINTED, '');
    await nextLoad(img);
    const worthIt = img.naturalWidth ? whenWorthPainting(container) : Promise.resolve(false);
    this.painted = worthIt.finally(() => img.removeAttribute(UNPAINTED));
  }

  loadEagerly(): void {
    if (this.img && !this.img.complete) loadImageEagerly(this.img, nextLoad(this.img));
  }

  remove(): void {
    this.abort();
    if (!this.img) return;
    outerOf(this.img).remove();
    abortImage(this.img);
  }

  #applyDetails(): void {
    const { img, attributes } = this;
    const { alt, focus, sizes } = this.slide;
    if (!img) return;
    setAttributes(img, { alt: alt ?? '', ...attributes, ...(this.#resized && { sizes }) });
    if (focus || img.hasAttribute('style')) img.style.objectPosition = positionOf(focus) ?? '';
  }
}
