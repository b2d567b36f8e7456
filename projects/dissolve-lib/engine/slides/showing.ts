/** How close an automatic Ken Burns move goes, unless it is told. */
export const DEFAULT_ZOOM = 1.2;

/** What `prepare` is told about how a picture will be shown. */
interface Showing {
  readonly width: number;
  readonly height: number;
  readonly fit: string;
  readonly zoom: number;
}

/** How many pixels wide a picture of some shape must be, to be sharp in its box at its closest zoom. */
export function neededWidthOf(shape: number, { width, height, fit, zoom }: Showing): number {
  const covering = Math.max(width, height * shape);
  const whole = Math.min(width, height * shape);
  // Under `auto` it may be cropped by a third at most. A picture in a fill never outgrows its box.
  const crops = fit === 'cover' || (fit === 'auto' && covering <= MAX_AUTO_CROP * whole);
  if (crops) return Math.ceil(covering * zoom);
  return Math.ceil(fit === 'contain' ? whole * zoom : whole);
}

/** With `fit="auto"`, a picture may be this many times as long as its box: a third is cropped. */
export const MAX_AUTO_CROP = 1.501;
