import { runningAnimations, whenNoneLeft } from './running';

const current = /* @__PURE__ */ new WeakMap<Element, Run>();

/** A change of style on an element, and the wait for what it sets off. There is one at a time. */
export class Run {
  readonly #element: Element;
  readonly #onEnd: () => void;
  /** What was going on already is not this run's to wait for. */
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
