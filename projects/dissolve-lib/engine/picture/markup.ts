import type { Slide } from 'dissolve-lib/core';
import { urlOf } from 'dissolve-lib/util';

export type Attributes = Record<string, string | null | undefined>;

/** An `<img>`, inside a `<picture>` if the slide has sources. It has no URL yet. */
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

/** The `<picture>` around an `<img>`, or else the `<img>` itself. */
export function outerOf(img: HTMLImageElement): HTMLElement {
  return img.parentElement?.localName === 'picture' ? img.parentElement : img;
}

/** Starts the download. `src` comes last, since the other attributes affect the request. */
export function setSource(img: HTMLImageElement, slide: Slide): void {
  setAttributes(img, {
    crossorigin: slide.crossOrigin,
    referrerpolicy: slide.referrerPolicy,
    sizes: slide.sizes,
    srcset: urlOf(slide.srcset),
    src: urlOf(slide.src),
  });
}

/** Skips unchanged values, since setting a URL again would fetch it again. */
export function setAttributes(element: Element, attributes: Attributes): void {
  for (const name in attributes) {
    const value = attributes[name] ?? null;
    if (value === element.getAttribute(name)) continue;
    if (value === null) element.removeAttribute(name);
    else element.setAttribute(name, value);
  }
}
