import type { Slide } from 'dissolve-lib/core';
import { urlOf } from 'dissolve-lib/util';

export type Attributes = Record<string, string | null | undefined>;

/** An `<img>`, inside a `<picture>` if the slide has sources. It has no address yet. */
export function createImg(page: Document, { sources }: Partial<Slide>): HTMLImageElement {
  const img = page.createElement('img');
  if (!sources?.length) return img;
  const picture = page.createElement('picture');
  for (const { media, type, sizes, srcset } of sources) {
    setAttributes(picture.appendChild(page.createElement('source')), {
      media,
      type,
      sizes,
      srcset: urlOf(srcset),
    });
  }
  return picture.appendChild(img);
}

/** What is put into the page for an `<img>`. */
export function outerOf(img: HTMLImageElement): HTMLElement {
  return img.parentElement?.localName === 'picture' ? img.parentElement : img;
}

/** Starts the download. The order of the attributes is that in which a fetch needs them. */
export function setAddress(img: HTMLImageElement, slide: Slide): void {
  setAttributes(img, {
    crossorigin: slide.crossOrigin,
    referrerpolicy: slide.referrerPolicy,
    sizes: slide.sizes,
    srcset: urlOf(slide.srcset),
    src: urlOf(slide.src),
  });
}

/** Leaves alone what is right already, since setting an address again would fetch it again. */
export function setAttributes(element: Element, attributes: Attributes): void {
  for (const name in attributes) {
    const value = attributes[name] ?? null;
    if (value === element.getAttribute(name)) continue;
    if (value === null) element.removeAttribute(name);
    else element.setAttribute(name, value);
  }
}
