import { runningAnimations, whenNoneLeft } from './running';

const current = /* @__PURE__ */ new WeakMap<Element, Run>();

/** A style change on an element, and the wait for the animations it starts. One per element. */
export class Run {
  readonly #element: Element;
  readonly #onEnd: () => void;
  /** Animations that were already running, which this run does not wait for. */
  readonly #earlier: Animation[];
  #callOff: (() => void) | undefined;

  constructor(element: Element, onEnd: () => void) {
    // The end of one run may start another.
    while (current.has(element)) current.get(element)!.stop();
    current.set(element, this);
    this.#element = element;
    this.#onEnd = onEnd;
    this.#earlier = runningAnimations(element, 0);
  }

  get live(): boolean {
    return current.get(this.#element) === this;
  }

  /** Stops once the element's own new animations are over. */
  awaitEnd(): void {
    const own = (): Animation[] =>
      runningAnimations(this.#element, 0).filter((found) => !this.#earlier.includes(found));
    if (this.live) this.#callOff = whenNoneLeft(own, () => this.stop());
  }

  stop(): void {
    if (!this.live) return;
    current.delete(this.#element);
    this.#callOff?.();
    this.#onEnd();
  }
}
