/** The default zoom of an automatic Ken Burns move. */
export const DEFAULT_ZOOM = 1.2;

/** How an image will be displayed, as `prepare` is told. */
interface DisplayBox {
  readonly width: number;
  readonly height: number;
  readonly fit: string;
  readonly zoom: number;
}

/** The width in pixels that an image needs to be sharp in its box at its closest zoom. */
export function neededWidthOf(shape: number, { width, height, fit, zoom }: DisplayBox): number {
  const covering = Math.max(width, height * shape);
  const contained = Math.min(width, height * shape);
  // `auto` crops a third at most. An image over a blurred fill is never larger than its box.
  const crops = fit === 'cover' || (fit === 'auto' && covering <= MAX_AUTO_CROP * contained);
  if (crops) return Math.ceil(covering * zoom);
  return Math.ceil(fit === 'contain' ? contained * zoom : contained);
}

/** With `fit="auto"`, an image is cropped if it is at most this many times as long as its box. */
export const MAX_AUTO_CROP = 1.501;
