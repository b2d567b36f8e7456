import { fromEvent, merge, type Observable } from 'rxjs';
import { coverOf, aspectRatioOf, watchSize } from 'dissolve-lib/util';
import { type Cover, SAME_SHAPE } from './geometry';

/** Emits before the next paint, and again whenever the box or the image may have changed. */
export function watchFraming(element: HTMLElement, boxes: Element[]): Observable<unknown> {
  const loads = ['load', 'loadedmetadata'].map((type) => fromEvent(element, type));
  return merge(watchSize(...boxes), ...loads);
}

/**
 * Enlarges an element to its image's aspect ratio, since a transform cannot reveal what
 * `object-fit` has cropped. Returns `undefined` if the element has no size.
 */
export function uncrop(element: HTMLElement): Cover | undefined {
  const media = element as Partial<HTMLImageElement> & Partial<HTMLVideoElement>;
  recrop(element);
  const computed = getComputedStyle(element);
  const [width, height] = [computed.width, computed.height].map(parseFloat);
  if (!element.offsetWidth || !height) return undefined;

  const shape = aspectRatioOf(media);
  if (computed.objectFit !== 'cover' || (!shape && media.complete !== false)) return SAME_SHAPE;

  // While a new `src` loads, the old image is still visible but reports no size.
  const cover = shape ? coverOf(shape, width / height) : SAME_SHAPE;
  // A browser may blend the last row of pixels with the background, so add one spare row.
  const size = [width * cover.x, height * cover.y].map((length) => Math.ceil(length) + 1);
  // The negative margins keep the element's layout size unchanged.
  setSize(element, ...[...size, width - size[0], height - size[1]].map((length) => `${length}px`));
  return cover;
}

/** Undoes `uncrop`. */
export function recrop(element: HTMLElement): void {
  setSize(element);
}

function setSize({ style }: HTMLElement, ...lengths: string[]): void {
  const [width = '', height = '', right = '', bottom = ''] = lengths;
  style.minWidth = style.maxWidth = width;
  style.minHeight = style.maxHeight = height;
  style.marginRight = right;
  style.marginBottom = bottom;
}
