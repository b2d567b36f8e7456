import { elementsIn } from './elements';
import { platform } from './platform';

/** What the attribute contains when the bound URL is missing. */
const NO_SOURCE = /^(|null|undefined)$/;

export function isUrl(attribute: string | null): boolean {
  return !NO_SOURCE.test(attribute ?? '');
}

export function hasSource(image: HTMLImageElement): boolean {
  return image.matches('source ~ *') || isUrl(image.srcset || image.getAttribute('src'));
}

/** The images inside an element that have something to load. */
export function imagesIn(container: Element): HTMLImageElement[] {
  // A server's `NodeList` is not iterable.
  return Array.from(container.querySelectorAll('img')).filter(hasSource);
}

/**
 * Aborts the images of a destroyed view that is no longer seen, since a hanging request occupies a connection.
 * A projected one may be shown again, so none is changed: a document that has no window loads nothing.
 */
export function abortDownloads(view: HTMLElement, isHidden?: boolean): void {
  if ((view.isConnected && !isHidden) || !platform().loadsMedia) return;
  const loading = elementsIn(view).filter((one) => (one as HTMLImageElement).complete === false);
  if (loading.length) new Document().adoptNode(view);
  // It ends a wait in `decodeImage`.
  for (const image of loading) image.dispatchEvent(new Event('abort'));
}

/** Aborts an image of our own that is still loading. It also ends a wait in `decodeImage`. */
export function abortImage(image: HTMLImageElement): void {
  if (image.complete) return;
  image.remove();
  image.removeAttribute('srcset');
  // Unlike removing the attribute, this fires `error`.
  image.src = '';
}

/** A decorative image that is requested as `like` is, so that the two can share a download. */
export function createImage(
  src: string,
  like: { crossOrigin?: string | null; referrerPolicy?: string },
): HTMLImageElement {
  const { crossOrigin = null, referrerPolicy = '' } = like;
  return Object.assign(new Image(), {
    alt: '',
    decoding: 'sync',
    crossOrigin,
    referrerPolicy,
    src,
  });
}
