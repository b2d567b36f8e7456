import type { KenBurnsPlanner, KenBurnsView, Point } from 'dissolve-lib/core';
import { clamp } from 'dissolve-lib/util';

/** A part of a picture, as fractions of its width and height. `x` and `y` are its top left corner. */
export interface FocusBox extends Point {
  /** Its share of the picture's width. */
  readonly width: number;
  /** Its share of the picture's height. */
  readonly height: number;
}

type Axis = keyof Point;

/** A centre, and half the size along each axis. */
interface Region extends Point {
  readonly reach: Point;
}

/** The `object-position` that centres the boxes, as far as the picture's edges allow. */
export function cropAround(boxes: readonly FocusBox[], cover: Point): Point {
  const region = regionOf(boxes, cover);
  const position = (axis: Axis): number =>
    cover[axis] > 1 ? clamp((region[axis] * cover[axis] - 0.5) / (cover[axis] - 1), 0, 1) : 0.5;
  return { x: position('x'), y: position('y') };
}

/** Moves toward the boxes. The edges move linearly, so every frame contains the boxes too. */
export function planAround(boxes: readonly FocusBox[]): KenBurnsPlanner {
  return ({ cover, options, plan }) => {
    const region = regionOf(boxes, cover);
    const move = plan({ focus: region, ...options });
    if (options.focus || options.from || options.to) return move;

    const keep = (view: KenBurnsView): KenBurnsView => {
      const zoom = clamp(closestZoom(region, cover), 1, view.zoom);
      const centre = (axis: Axis): number => {
        const halfView = 0.5 / (cover[axis] * zoom);
        const slack = view.zoom > 1 ? Math.max(0, halfView - region.reach[axis]) : 0;
        return clamp(view[axis], region[axis] - slack, region[axis] + slack);
      };
      return { x: centre('x'), y: centre('y'), zoom };
    };
    return [keep(move[0]), keep(move[1])];
  };
}

/** All the boxes if they fit into one crop, and otherwise the largest. */
function regionOf(boxes: readonly FocusBox[], cover: Point): Region {
  const all = around(boxes);
  if (closestZoom(all, cover) >= 1) return all;
  return around([boxes.reduce((a, b) => (b.width * b.height > a.width * a.height ? b : a))]);
}

function around(boxes: readonly FocusBox[]): Region {
  const span = (axis: Axis, length: 'width' | 'height'): number[] => {
    const low = Math.max(0, Math.min(...boxes.map((box) => box[axis])));
    const high = Math.min(1, Math.max(...boxes.map((box) => box[axis] + box[length])));
    return [(low + high) / 2, (high - low) / 2];
  };
  const [x, halfWidth] = span('x', 'width');
  const [y, halfHeight] = span('y', 'height');
  return { x, y, reach: { x: halfWidth, y: halfHeight } };
}

function closestZoom({ reach }: Region, cover: Point): number {
  return 0.5 / Math.max(cover.x * reach.x, cover.y * reach.y);
}
