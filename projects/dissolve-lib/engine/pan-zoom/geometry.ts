import type { KenBurnsOptions, KenBurnsPlanner, KenBurnsView, Point } from 'dissolve-lib/core';
import { DEFAULT_ZOOM } from 'dissolve-lib/engine/slides';
import { clamp } from 'dissolve-lib/util';
import { toView } from './options';

/** An image's width (`x`) and height (`y`) when it just covers its box, in units of that box. */
export type Cover = Point;

export type Move = readonly [from: KenBurnsView, to: KenBurnsView];

export type Axis = keyof Point;

/** The `Cover` of an image with the same aspect ratio as its box. */
export const SAME_SHAPE: Cover = { x: 1, y: 1 };

const CENTRE: Point = { x: 0.5, y: 0.5 };
const AUTO_DIRECTIONS = ['top-right', 'bottom-left', 'top-left', 'bottom-right'];

/** How far a pan may carry the focus from the centre of the box, where 1 is its edge. */
const FOCUS_REACH = 0.7;

/** Browsers round an image to whole pixels, which could expose an edge at an exact fit. */
const OVERSCAN = 1.001;

/** The start and end of a move. `turn` counts the earlier slides, and varies an automatic move. */
export function planMove(cover: Cover, options: KenBurnsOptions, turn: number): Move {
  const [from, to] = automaticMove(cover, options, turn);
  return [
    clampView(cover, options.from ? toView(options.from) : from),
    clampView(cover, options.to ? toView(options.to) : to),
  ];
}

/** The same from a feature's planner, if there is one. */
export function planWith(
  planner: KenBurnsPlanner | undefined,
  cover: Cover,
  options: KenBurnsOptions,
  turn: number,
): Move {
  const plan = (options: KenBurnsOptions): Move => planMove(cover, options, turn);
  if (!planner) return plan(options);
  const [from, to] = planner({ cover, options, turn, plan });
  // Below a zoom of 1 the edges are meant to show.
  const safe = (view: KenBurnsView): KenBurnsView =>
    view.zoom < 1 ? view : clampView(cover, view);
  return [safe(from), safe(to)];
}

/** A move for an image of unknown size: a zoom around one fixed point of the box. */
export function planPlainZoom(options: KenBurnsOptions, turn: number): Move {
  const anchor = options.focus ?? (options.to ? toView(options.to) : targetOf(options, turn));
  const [from, to] = planMove(SAME_SHAPE, options, turn);
  const pansOnly = from.zoom === to.zoom && !options.from;
  return [
    zoomAbout(SAME_SHAPE, anchor, pansOnly ? 1 : from.zoom),
    zoomAbout(SAME_SHAPE, anchor, to.zoom),
  ];
}

/**
 * The transform for a view. The element has the cover's size, and its origin at the box's top left.
 * The image's edges and focus are linear in both the translation and the scale, so limits that hold
 * at the start and the end of a move hold in every frame.
 */
export function transformOf(cover: Cover, view: KenBurnsView): string {
  const scale = view.zoom * OVERSCAN;
  const shift = (axis: Axis): number => 100 * (0.5 / cover[axis] - view[axis] * scale);
  return `translate(${shift('x')}%, ${shift('y')}%) scale(${scale})`;
}

function automaticMove(cover: Cover, options: KenBurnsOptions, turn: number): Move {
  const { focus, zoom = DEFAULT_ZOOM, direction = 'auto' } = options;
  const toward = targetOf(options, turn);

  if (direction === 'auto' || direction === 'in' || direction === 'out') {
    // The wide view matches `object-position`, so a move starts without a jump.
    const subject = focus ?? CENTRE;
    const wide = viewOf(1, (axis) => subject[axis] - (subject[axis] - 0.5) / cover[axis]);
    const close = focus ? { ...focus, zoom } : zoomAbout(cover, toward, zoom);
    return direction === 'out' ? [close, wide] : [wide, close];
  }

  const pan = (zoom: number, aim: (side: number) => number): KenBurnsView =>
    viewOf(zoom, (axis) => {
      if (!focus) return aim(toward[axis]);
      const reach = toward[axis] === 0.5 ? 0 : FOCUS_REACH * halfView(cover, axis, zoom);
      return clamp(aim(toward[axis]), focus[axis] - reach, focus[axis] + reach);
    });
  const toCorner = direction.includes('-');
  return [pan(toCorner ? 1 : zoom, (side) => 1 - side), pan(zoom, (side) => side)];
}

/** The side or corner of the box that a direction names, or else its centre. */
function targetOf({ direction = 'auto' }: KenBurnsOptions, turn: number): Point {
  const name = direction === 'auto' ? AUTO_DIRECTIONS[turn % AUTO_DIRECTIONS.length] : direction;
  const side = (low: RegExp, high: RegExp): number =>
    low.test(name) ? 0 : high.test(name) ? 1 : 0.5;
  return { x: side(/left/, /right/), y: side(/top|up/, /bottom|down/) };
}

/** Zooms in from the centred view, around one fixed point of the box. */
function zoomAbout(cover: Cover, anchor: Point, zoom: number): KenBurnsView {
  return viewOf(zoom, (axis) => 0.5 + ((anchor[axis] - 0.5) * (1 - 1 / zoom)) / cover[axis]);
}

/** Moves a view inward until no edge of the image is visible. */
export function clampView(cover: Cover, view: KenBurnsView): KenBurnsView {
  return viewOf(view.zoom, (axis) => {
    const half = halfView(cover, axis, view.zoom);
    return clamp(view[axis], half, 1 - half);
  });
}

/** Half of the fraction of the image that is visible in the box. */
export function halfView(cover: Cover, axis: Axis, zoom: number): number {
  return 0.5 / (cover[axis] * zoom);
}

export function viewOf(zoom: number, centre: (axis: Axis) => number): KenBurnsView {
  return { x: centre('x'), y: centre('y'), zoom };
}
