import { check, checkChoice, checkNumber, checkTime } from '../base/checks';
import { checkEasing } from '../base/easing';

export const DIRECTIONS = [
  'auto',
  'in',
  'out',
  'left',
  'right',
  'up',
  'down',
  'top-left',
  'top-right',
  'bottom-left',
  'bottom-right',
] as const;

/** Where the camera travels. */
export type KenBurnsDirection = (typeof DIRECTIONS)[number];

/** A point on a picture, from 0 to 1 across it and down it. */
export interface Point {
  readonly x: number;
  readonly y: number;
}

/** What the camera sees: the point at the centre of the box, and a zoom of which 1 just covers. */
export interface KenBurnsView extends Point {
  readonly zoom: number;
}

/** How a picture moves. */
export interface KenBurnsOptions {
  /** The closest zoom of an automatic move. Default: 1.2. */
  readonly zoom?: number;
  /** Default: `'auto'`, which differs from slide to slide. */
  readonly direction?: KenBurnsDirection;
  /** The point to move toward and keep in view. It limits `direction`. */
  readonly focus?: Point;
  /** The exact first view. It wins over `focus` and `direction`. */
  readonly from?: Partial<KenBurnsView>;
  /** The exact last view. It wins over `focus` and `direction`. */
  readonly to?: Partial<KenBurnsView>;
  /** In ms. Default: the slide's whole time in view, or 15000 for a picture on its own. */
  readonly duration?: number;
  /** Any CSS easing. Default: `'linear'`. */
  readonly easing?: string;
  /** Whether to drift back and forth for ever. Default: `false`. */
  readonly repeat?: boolean;
  /** A media query outside which nothing moves. */
  readonly media?: string;
}

/** What a `kenBurns` binding takes. The empty string is the bare attribute. */
export type KenBurnsInput = KenBurnsOptions | boolean | '' | 'true' | 'false' | null | undefined;

const MAX_ZOOM = 1000;

/** Checks a binding, and gives its options, or `false` if it asks for no move. */
export function checkKenBurns(value: KenBurnsInput): KenBurnsOptions | false {
  if (value === true || value === '' || value === 'true') return {};
  if (value === false || value === 'false' || value === null || value === undefined) return false;
  check(typeof value === 'object', 'kenBurns', value, 'a boolean or an object of options');

  checkNumber('kenBurns.zoom', value.zoom ?? 1, 1, MAX_ZOOM);
  checkChoice('kenBurns.direction', value.direction ?? 'auto', DIRECTIONS);
  checkTime('kenBurns.duration', value.duration ?? 0);
  checkEasing('kenBurns.easing', value.easing);
  checkPoint('kenBurns.focus', value.focus);
  for (const end of ['from', 'to'] as const) {
    const view = value[end] && toView(value[end]);
    checkPoint(`kenBurns.${end}`, view);
    checkNumber(`kenBurns.${end}.zoom`, view?.zoom ?? 1, 1, MAX_ZOOM);
  }
  return value;
}

export function checkPoint(option: string, point: Point | undefined): void {
  if (!point) return;
  checkNumber(`${option}.x`, point.x, 0, 1);
  checkNumber(`${option}.y`, point.y, 0, 1);
}

/** Fills in what a view leaves out. */
export function toView({ x = 0.5, y = 0.5, zoom = 1 }: Partial<KenBurnsView>): KenBurnsView {
  return { x, y, zoom };
}
