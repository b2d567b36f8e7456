import type { KenBurnsOptions, KenBurnsPlanner, KenBurnsView, Point } from 'dissolve-lib/core';
import { DEFAULT_ZOOM } from 'dissolve-lib/engine/slides';
import { clamp } from 'dissolve-lib/util';
import { toView } from './options';

/** A picture's width (`x`) and height (`y`) when it just covers its box, in units of that box. */
export type Cover = Point;

export type Move = readonly [from: KenBurnsView, to: KenBurnsView];

export type Axis = keyof Point;

/** The cover of a picture that has the shape of its box. */
export const SNUG: Cover = { x: 1, y: 1 };

const CENTRE: Point = { x: 0.5, y: 0.5 };
const AUTO_CORNERS = ['top-right', 'bottom-left', 'top-left', 'bottom-right'];

/** How far a pan may carry the focus from the centre of the box, where 1 is its edge. */
const FOCUS_REACH = 0.7;

/** Browsers round a picture to whole pixels, which could bare a sliver at an exact fit. */
const BLEED = 1.001;

/** The two ends of a move. `turn` counts the slides shown before, and varies an automatic move. */
export function planMove(cover: Cover, options: KenBurnsOptions, turn: number): Move {
  const [from, to] = automaticMove(cover, options, turn);
  return [
    clampView(cover, options.from ? toView(options.from) : from),
    clampView(cover, options.to ? toView(options.to) : to),
  ];
}

/** The two ends of a move as a feature aims it, or as `planMove` does if none has a say. */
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

/** A move for a picture of unknown shape: it grows about one point of the box, which stays put. */
export function planPlainZoom(options: KenBurnsOptions, turn: number): Move {
  const anchor = options.focus ?? (options.to ? toView(options.to) : heading(options, turn));
  const [from, to] = planMove(SNUG, options, turn);
  const pansOnly = from.zoom === to.zoom && !options.from;
  return [zoomAbout(SNUG, anchor, pansOnly ? 1 : from.zoom), zoomAbout(SNUG, anchor, to.zoom)];
}

/**
 * The transform that shows a view, for an element of the cover's size whose top left corner, and
 * transform origin, is that of the box. The edges of the picture, and the focus, are linear in
 * both of its parts, so what holds for the two ends of a move holds for every frame between.
 */
export function transformOf(cover: Cover, view: KenBurnsView): string {
  const scale = view.zoom * BLEED;
  const shift = (axis: Axis): number => 100 * (0.5 / cover[axis] - view[axis] * scale);
  return `translate(${shift('x')}%, ${shift('y')}%) scale(${scale})`;
}

function automaticMove(cover: Cover, options: KenBurnsOptions, turn: number): Move {
  const { focus, zoom = DEFAULT_ZOOM, direction = 'auto' } = options;
  const toward = heading(options, turn);

  if (direction === 'auto' || direction === 'in' || direction === 'out') {
    // The wide end is what `object-position` shows, so a move can set off from a still picture.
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
function heading({ direction = 'auto' }: KenBurnsOptions, turn: number): Point {
  const name = direction === 'auto' ? AUTO_CORNERS[turn % AUTO_CORNERS.length] : direction;
  const side = (low: RegExp, high: RegExp): number =>
    low.test(name) ? 0 : high.test(name) ? 1 : 0.5;
  return { x: side(/left/, /right/), y: side(/top|up/, /bottom|down/) };
}

/** Zooms in from the centred view while one point of the box stays put. */
function zoomAbout(cover: Cover, anchor: Point, zoom: number): KenBurnsView {
  return viewOf(zoom, (axis) => 0.5 + ((anchor[axis] - 0.5) * (1 - 1 / zoom)) / cover[axis]);
}

/** Moves a view inward until no edge of the picture is in it. */
export function clampView(cover: Cover, view: KenBurnsView): KenBurnsView {
  return viewOf(view.zoom, (axis) => {
    const half = halfView(cover, axis, view.zoom);
    return clamp(view[axis], half, 1 - half);
  });
}

/** Half of the share of the picture that the box shows. */
export function halfView(cover: Cover, axis: Axis, zoom: number): number {
  return 0.5 / (cover[axis] * zoom);
}

export function viewOf(zoom: number, centre: (axis: Axis) => number): KenBurnsView {
  return { x: centre('x'), y: centre('y'), zoom };
}
