import type { DissolveSize, Point } from 'dissolve-lib/core';
import { clamp } from 'dissolve-lib/util';

// The arithmetic of zooming. Lengths are in px of the box, from its top left corner.

/** The picture is scaled about the corner of the box, and then moved by `x` and `y`. */
export interface ZoomView extends Point {
  readonly scale: number;
}

/** The limits of a view. */
export interface Limits {
  readonly box: DissolveSize;
  /** The visible size of the unzoomed picture, which is centred in the box. */
  readonly picture: DissolveSize;
  readonly maxScale: number;
}

export const FIT: ZoomView = { scale: 1, x: 0, y: 0 };

/** Past a limit, the picture moves by this fraction of the drag. */
export const RESISTANCE = 0.35;

const LENGTHS = { x: 'width', y: 'height' } as const;

/** The range of translation along an axis that shows no more background than necessary. */
export function rangeOf(
  { box, picture }: Limits,
  scale: number,
  axis: keyof Point,
): [number, number] {
  const length = LENGTHS[axis];
  const centred = (box[length] * (1 - scale)) / 2;
  const overflow = Math.max(0, (picture[length] * scale - box[length]) / 2);
  return [centred - overflow, centred + overflow];
}

/** Scales a view so that the point at `from` ends up at `to`. */
export function scaleAbout(view: ZoomView, scale: number, from: Point, to = from): ZoomView {
  const factor = scale / view.scale;
  return { scale, x: to.x - (from.x - view.x) * factor, y: to.y - (from.y - view.y) * factor };
}

/** The nearest view within the limits. A scale outside them is corrected around `anchor`. */
export function clampToLimits(view: ZoomView, limits: Limits, anchor = centreOf(limits)): ZoomView {
  const scale = clamp(view.scale, 1, limits.maxScale);
  // A rounding error must not count as a zoom.
  if (scale < 1.001) return FIT;
  const { x, y } = scale === view.scale ? view : scaleAbout(view, scale, anchor);
  return {
    scale,
    x: clamp(x, ...rangeOf(limits, scale, 'x')),
    y: clamp(y, ...rangeOf(limits, scale, 'y')),
  };
}

/** Clamps a value, but lets it go a little past its limits. */
export function resist(value: number, min: number, max: number): number {
  const allowed = clamp(value, min, max);
  return allowed + RESISTANCE * (value - allowed);
}

/** The same part of the picture, in the middle of a box that has another size. */
export function resizeView(view: ZoomView, before: Limits, after: Limits): ZoomView {
  const shift = (axis: keyof Point): number => {
    const length = LENGTHS[axis];
    const offCentre = view[axis] - (before.box[length] * (1 - view.scale)) / 2;
    return (
      (after.box[length] * (1 - view.scale)) / 2 +
      (offCentre * after.picture[length]) / before.picture[length]
    );
  };
  const maxScale = Math.max(after.maxScale, view.scale);
  return clampToLimits({ scale: view.scale, x: shift('x'), y: shift('y') }, { ...after, maxScale });
}

export function centreOf({ box }: Limits): Point {
  return { x: box.width / 2, y: box.height / 2 };
}
