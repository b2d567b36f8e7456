import type { Point } from 'dissolve-lib/core';
import { DRAG_THRESHOLD } from 'dissolve-lib/util';
import {
  clampToLimits,
  FIT,
  type Limits,
  rangeOf,
  resist,
  scaleAbout,
  type ZoomView,
} from './view';

/** Two taps within this many ms and px are a double tap. */
const DOUBLE_TAP_TIME = 300;
const DOUBLE_TAP_DISTANCE = 25;
export const DOUBLE_TAP_SCALE = 2.5;
/** A pinch that starts unzoomed and ends below this scale emits `pinchedIn`. */
const PINCHED_IN = 0.75;
/** A speed that decays by 0.995 per ms travels as far as a constant one does in this many ms. */
const MOMENTUM_TIME = 199;
/** The speed of a drag is measured over this many ms before its end. */
const SPEED_WINDOW = 80;

/** What gestures act on. */
export interface GestureTarget {
  limits(): Limits;
  /** Stops any animation, and returns the view that it had reached. */
  interrupt(): ZoomView;
  /** Follows the fingers, also past the limits. */
  follow(view: ZoomView): void;
  /** Animates to a view within the limits. `speed` is that of a fling, in px per ms. */
  settle(view: ZoomView, speed?: number): void;
  /** Keeps the gesture from being treated as a swipe. */
  claim(): void;
  pinchedIn(): void;
}

interface Sample extends Point {
  readonly time: number;
}

/**
 * The phase of a gesture.
 * - `undecided`: one finger is down and has hardly moved
 * - `yielded`: its drag belongs to the slideshow or the page
 */
type Phase = 'idle' | 'undecided' | 'yielded' | 'panning' | 'pinching';

/** Recognises pans, pinches and double taps in pointer movements. It does not use the DOM. */
export class Gestures {
  phase: Phase = 'idle';

  readonly #target: GestureTarget;
  /** The first two pointers that are down. */
  readonly #fingers = new Map<number, Point>();
  /** The state when the number of fingers last changed. */
  #start = { view: FIT, centre: { x: 0, y: 0 }, span: 1 };
  #view = FIT;
  /** The greatest scale since the first finger came down. */
  #greatestScale = 1;
  #samples: Sample[] = [];
  #downAt = 0;
  /** Where the last pinch ended. A scale past its limit springs back around this point. */
  #pinchCentre: Point | undefined;
  #lastTap: Sample | undefined;

  constructor(target: GestureTarget) {
    this.#target = target;
  }

  down(id: number, point: Point, time: number): void {
    if (this.#fingers.size > 1 || this.#fingers.has(id)) return;
    this.#fingers.set(id, point);
    if (this.#fingers.size === 1) {
      this.#view = this.#target.interrupt();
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
    this.#samples = [];
  }

  /** A drag changes the slide only if it began at the picture's edge. */
  #decide(point: Point): void {
    const across = point.x - this.#start.centre.x;
    const down = point.y - this.#start.centre.y;
    if (Math.hypot(across, down) < DRAG_THRESHOLD) return;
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
    const recent = this.#samples.filter(({ time }) => sample.time - time < SPEED_WINDOW);
    this.#samples = [...recent, sample];
    this.#follow({ scale: view.scale, x: shift('x'), y: shift('y') });
  }

  #pinch(): void {
    const { view, centre, span } = this.#start;
    const wanted = (view.scale * this.#span()) / span;
    // Shrinking meets no resistance, since it may be meant to close the picture.
    const maxScale = Math.max(this.#target.limits().maxScale, view.scale);
    const scale = Math.max(0.2, resist(wanted, 0, maxScale));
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
    this.#target.settle(clampToLimits(isDouble ? toggled : view, this.#target.limits(), tap));
  }

  #release(speed: Point): void {
    const view = this.#view;
    const projected = {
      scale: view.scale,
      x: view.x + MOMENTUM_TIME * speed.x,
      y: view.y + MOMENTUM_TIME * speed.y,
    };
    const resting = clampToLimits(projected, this.#target.limits(), this.#pinchCentre);
    this.#target.settle(resting, Math.hypot(speed.x, speed.y));
  }

  /** In px per ms. It is 0 for a finger that has stopped. */
  #speed(now: number): Point {
    const first = this.#samples[0];
    const last = this.#samples.at(-1);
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
