import { fromEvent, merge, type Observable } from 'rxjs';
import { coverOf, aspectRatioOf, watchSize } from 'dissolve-lib/util';
import { type Cover, SNUG } from './geometry';

/** Emits before the next paint, and again whenever the box or the picture may have changed. */
export function watchFraming(element: HTMLElement, boxes: Element[]): Observable<unknown> {
  const loads = ['load', 'loadedmetadata'].map((type) => fromEvent(element, type));
  return merge(watchSize(...boxes), ...loads);
}

/**
 * Lets an element grow past its box to the shape of its picture, since no transform reaches what
 * `object-fit` has cropped. Gives `undefined` if it has no box.
 */
export function uncrop(element: HTMLElement): Cover | undefined {
  const media = element as Partial<HTMLImageElement> & Partial<HTMLVideoElement>;
  recrop(element);
  const computed = getComputedStyle(element);
  const [width, height] = [computed.width, computed.height].map(parseFloat);
  if (!element.offsetWidth || !height) return undefined;

  const shape = aspectRatioOf(media);
  if (computed.objectFit !== 'cover' || (!shape && media.complete !== false)) return SNUG;

  // While another picture loads, the old one shows but tells no shape.
  const cover = shape ? coverOf(shape, width / height) : SNUG;
  // A browser may blend the last row of pixels with what lies behind, so that row is made spare.
  const size = [width * cover.x, height * cover.y].map((length) => Math.ceil(length) + 1);
  // The negative margins keep the room that the element takes up just as it was.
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
