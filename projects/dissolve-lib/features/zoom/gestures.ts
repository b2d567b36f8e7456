import type { Point } from 'dissolve-lib/core';
import { atRest, FIT, type Limits, rangeOf, resist, scaleAbout, type ZoomView } from './view';

/** A drag picks its axis, and a tap stops being one, after so many px. */
const SLOP = 10;
/** Two taps within so many ms and px are a double tap. */
const DOUBLE_TAP_TIME = 300;
const DOUBLE_TAP_DISTANCE = 25;
export const DOUBLE_TAP_SCALE = 2.5;
/** A pinch from fit that ends below this scale asks to be let out. */
const PINCHED_IN = 0.75;
/** A speed that decays by 0.995 per ms carries as far as it would in so many ms without. */
const COAST = 199;
/** The speed of a drag is taken over its last so many ms. */
const SPEED_WINDOW = 80;

/** What gestures act on. */
export interface GestureTarget {
  limits(): Limits;
  /** Stops any glide, and gives the view that it had reached. */
  grab(): ZoomView;
  /** Follows the fingers, also past the limits. */
  follow(view: ZoomView): void;
  /** Glides to a view of rest. `speed` is that of a fling, in px per ms. */
  settle(view: ZoomView, speed?: number): void;
  /** The gesture is no swipe. */
  claim(): void;
  pinchedIn(): void;
}

interface Sample extends Point {
  readonly time: number;
}

/**
 * - `undecided`: one finger is down and has hardly moved
 * - `yielded`: its drag belongs to the slideshow or the page
 */
type Phase = 'idle' | 'undecided' | 'yielded' | 'panning' | 'pinching';

/** Makes pans, pinches and double taps of the fingers' movements. It knows nothing of the DOM. */
export class Gestures {
  phase: Phase = 'idle';

  readonly #target: GestureTarget;
  /** The first two that are down. */
  readonly #fingers = new Map<number, Point>();
  /** How things stood when the number of fingers last changed. */
  #start = { view: FIT, centre: { x: 0, y: 0 }, span: 1 };
  #view = FIT;
  /** The greatest scale since the first finger came down. */
  #greatestScale = 1;
  #trail: Sample[] = [];
  #downAt = 0;
  /** Where the last pinch ended. A scale past its limit springs back about this. */
  #pinchCentre: Point | undefined;
  #lastTap: Sample | undefined;

  constructor(target: GestureTarget) {
    this.#target = target;
  }

  down(id: number, point: Point, time: number): void {
    if (this.#fingers.size > 1 || this.#fingers.has(id)) return;
    this.#fingers.set(id, point);
    if (this.#fingers.size === 1) {
      this.#view = this.#target.grab();
      this.#greatestScale = this.#view.scale;
      this.#downAt = time;
      this.phase = 'undecided';
    } else {
      this.phase = 'pinching';
      this.#target.claim();
    }
    this.#rebase();
  }

  move(id: number, point: Point, time: number): void {
    if (!this.#fingers.has(id)) return;
    this.#fingers.set(id, point);
    if (this.phase === 'undecided') this.#decide(point);
    if (this.phase === 'panning') this.#pan({ ...point, time });
    if (this.phase === 'pinching') this.#pinch();
  }

  up(id: number, time: number, cancelled = false): void {
    const point = this.#fingers.get(id);
    if (!point) return;
    if (this.phase === 'pinching') this.#pinchCentre = this.#centre();
    this.#fingers.delete(id);
    if (this.#fingers.size) {
      this.phase = 'panning';
      return this.#rebase();
    }

    const { phase } = this;
    this.phase = 'idle';
    const isTap = phase === 'undecided' && !cancelled && time - this.#downAt < DOUBLE_TAP_TIME;
    if (isTap) return this.#tap({ ...point, time });
    this.#lastTap = undefined;
    if (!cancelled && this.#greatestScale < 1.05 && this.#view.scale < PINCHED_IN)
      this.#target.pinchedIn();
    this.#release(phase === 'panning' && !cancelled ? this.#speed(time) : { x: 0, y: 0 });
  }

  #rebase(): void {
    this.#start = { view: this.#view, centre: this.#centre(), span: this.#span() };
    this.#trail = [];
  }

  /** A drag turns the page only if it began at the picture's edge. */
  #decide(point: Point): void {
    const across = point.x - this.#start.centre.x;
    const down = point.y - this.#start.centre.y;
    if (Math.hypot(across, down) < SLOP) return;
    const view = this.#view;
    const [least, greatest] = rangeOf(this.#target.limits(), view.scale, 'x');
    const atEdge = across > 0 ? view.x >= greatest - 0.5 : view.x <= least + 0.5;
    const yields = view.scale <= 1 || (atEdge && Math.abs(across) > Math.abs(down));
    this.phase = yields ? 'yielded' : 'panning';
    if (!yields) this.#target.claim();
  }

  #pan(sample: Sample): void {
    const { view, centre } = this.#start;
    const limits = this.#target.limits();
    const shift = (axis: keyof Point): number => {
      const [least, greatest] = rangeOf(limits, view.scale, axis);
      // A pinch may have left it past a limit, and from there it must not jump.
      return resist(
        view[axis] + sample[axis] - centre[axis],
        Math.min(least, view[axis]),
        Math.max(greatest, view[axis]),
      );
    };
    this.#trail = [...this.#trail.filter(({ time }) => sample.time - time < SPEED_WINDOW), sample];
    this.#follow({ scale: view.scale, x: shift('x'), y: shift('y') });
  }

  #pinch(): void {
    const { view, centre, span } = this.#start;
    const wanted = (view.scale * this.#span()) / span;
    // Shrinking meets no resistance, since it may be meant to close the picture.
    const scale = Math.max(
      0.2,
      resist(wanted, 0, Math.max(this.#target.limits().maxScale, view.scale)),
    );
    this.#greatestScale = Math.max(this.#greatestScale, scale);
    this.#follow(scaleAbout(view, scale, centre, this.#centre()));
  }

  #follow(view: ZoomView): void {
    this.#view = view;
    this.#target.follow(view);
  }

  #tap(tap: Sample): void {
    const last = this.#lastTap;
    const isDouble =
      !!last &&
      tap.time - last.time < DOUBLE_TAP_TIME &&
      Math.hypot(tap.x - last.x, tap.y - last.y) < DOUBLE_TAP_DISTANCE;
    this.#lastTap = isDouble ? undefined : tap;
    const view = this.#view;
    const toggled = view.scale > 1.001 ? FIT : scaleAbout(view, DOUBLE_TAP_SCALE, tap);
    this.#target.settle(atRest(isDouble ? toggled : view, this.#target.limits(), tap));
  }

  #release(speed: Point): void {
    const view = this.#view;
    const coasted = { scale: view.scale, x: view.x + COAST * speed.x, y: view.y + COAST * speed.y };
    this.#target.settle(
      atRest(coasted, this.#target.limits(), this.#pinchCentre),
      Math.hypot(speed.x, speed.y),
    );
  }

  /** In px per ms. A finger that has come to a stop flings nothing. */
  #speed(now: number): Point {
    const first = this.#trail[0];
    const last = this.#trail.at(-1);
    if (!last || last.time <= first.time || now - last.time > SPEED_WINDOW) return { x: 0, y: 0 };
    const time = last.time - first.time;
    return { x: (last.x - first.x) / time, y: (last.y - first.y) / time };
  }

  #centre(): Point {
    const [a, b = a] = this.#fingers.values();
    return { x: (a.x + b.x) / 2, y: (a.y + b.y) / 2 };
  }

  #span(): number {
    const [a, b = a] = this.#fingers.values();
    return Math.max(1, Math.hypot(a.x - b.x, a.y - b.y));
  }
}
