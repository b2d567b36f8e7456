import {
  type Axis,
  clamp,
  clampView,
  type Cover,
  halfView,
  type Plan,
  planMove,
  viewOf,
} from '../../private/camera/geometry';
import type { KenBurnsView, Point } from '../../private/camera/options';

/** A part of a picture, from 0 to 1 across it and down it. `x` and `y` are its top left corner. */
export interface FocusBox extends Point {
  readonly width: number;
  readonly height: number;
}

/** A centre, and half the size along each axis. */
interface Region extends Point {
  readonly reach: Point;
}

/** The `object-position` that centres the boxes, as far as the picture's edges allow. */
export function cropAround(boxes: readonly FocusBox[], cover: Cover): Point {
  const region = regionOf(boxes, cover);
  return viewOf(1, (axis) =>
    cover[axis] > 1 ? clamp((region[axis] * cover[axis] - 0.5) / (cover[axis] - 1), 0, 1) : 0.5,
  );
}

/** Moves toward the boxes. Edges are linear between the two ends, so every frame keeps them too. */
export function planAround(boxes: readonly FocusBox[]): Plan {
  return (cover, options, turn) => {
    const move = planMove(cover, { focus: regionOf(boxes, cover), ...options }, turn);
    if (options.focus || options.from || options.to) return move;

    const region = regionOf(boxes, cover);
    const keep = (view: KenBurnsView): KenBurnsView => {
      const zoom = clamp(closestZoom(region, cover), 1, view.zoom);
      const centre = (axis: Axis): number => {
        const play =
          view.zoom > 1 ? Math.max(0, halfView(cover, axis, zoom) - region.reach[axis]) : 0;
        return clamp(view[axis], region[axis] - play, region[axis] + play);
      };
      return clampView(cover, viewOf(zoom, centre));
    };
    return [keep(move[0]), keep(move[1])];
  };
}

/** All the boxes if they fit into one crop, and otherwise the largest. */
function regionOf(boxes: readonly FocusBox[], cover: Cover): Region {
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
  const [[x, halfWidth], [y, halfHeight]] = [span('x', 'width'), span('y', 'height')];
  return { x, y, reach: { x: halfWidth, y: halfHeight } };
}

function closestZoom({ reach }: Region, cover: Cover): number {
  return 0.5 / Math.max(cover.x * reach.x, cover.y * reach.y);
}
