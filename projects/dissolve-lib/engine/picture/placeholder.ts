import type { Slide } from 'dissolve-lib/core';
import { positionOf, urlOf } from 'dissolve-lib/util';
import { createImg, setAttributes, setSource } from './markup';

const PLACEHOLDER = 'dissolve-stand-in';

/** The tiny image that an element shows until its first picture has loaded. */
export class Placeholder {
  readonly #element: HTMLElement;
  #img: HTMLImageElement | null;

  /** It takes over one from the server's HTML. */
  constructor(element: HTMLElement) {
    this.#element = element;
    this.#img = element.firstElementChild && element.querySelector(`:scope > .${PLACEHOLDER}`);
  }

  /** Shows that of a slide, or none if it has none. */
  show({ placeholder, crossOrigin, referrerPolicy, focus }: Slide): void {
    if (this.#img?.getAttribute('src') === urlOf(placeholder)) return;
    this.remove();
    if (!urlOf(placeholder)) return;
    const img = createImg(this.#element.ownerDocument, {});
    setAttributes(img, { class: PLACEHOLDER, alt: '', loading: 'lazy' });
    setSource(img, { src: placeholder, crossOrigin, referrerPolicy });
    if (focus) img.style.objectPosition = positionOf(focus)!;
    img.onerror = () => img.remove();
    this.#img = this.#element.appendChild(img);
  }

  remove(): void {
    this.#img?.remove();
    this.#img = null;
  }
}
