/** The direction of the pan or zoom. */
export type KenBurnsDirection =
  | 'auto'
  | 'in'
  | 'out'
  | 'left'
  | 'right'
  | 'up'
  | 'down'
  | 'top-left'
  | 'top-right'
  | 'bottom-left'
  | 'bottom-right';

/** A point on a picture, from 0 to 1 across it and down it. */
export interface Point {
  /** From 0 at the left edge to 1 at the right. */
  readonly x: number;
  /** From 0 at the top to 1 at the bottom. */
  readonly y: number;
}

/** The visible part of a picture: the point at the centre of the box, and a zoom (1 covers the box). */
export interface KenBurnsView extends Point {
  /** How much the picture is enlarged. At 1 it just covers the box. */
  readonly zoom: number;
}

/** How a picture moves. */
export interface KenBurnsOptions {
  /** The largest zoom of an automatic move. Default: 1.2. */
  readonly zoom?: number;
  /** Where the view moves to. Default: `'auto'`, which differs from slide to slide. */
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
  /** Whether to move back and forth for ever. Default: `false`. */
  readonly repeat?: boolean;
  /** A media query outside which nothing moves. */
  readonly media?: string;
}

/** What a `kenBurns` binding takes. The empty string is the bare attribute. */
export type KenBurnsInput = KenBurnsOptions | boolean | '' | 'true' | 'false' | null | undefined;

/** A move started, paused, resumed or finished. */
export interface KenBurnsEvent {
  /** What has happened to the move. */
  readonly type: 'started' | 'held' | 'resumed' | 'finished';
}
