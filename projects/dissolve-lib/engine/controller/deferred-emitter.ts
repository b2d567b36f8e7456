import { nextMicrotask } from 'dissolve-lib/util';

/**
 * Calls the app's listeners in order, and can delay them until change detection is over. A listener
 * that changed a binding in the middle of it would cause an error.
 */
export class DeferredEmitter {
  readonly #queue: (() => void)[] = [];
  #deferring = false;

  send(deliver: () => void): void {
    this.#queue.push(deliver);
    if (this.#deferring) nextMicrotask().then(() => this.#flush());
    else this.#flush();
  }

  /** Delays whatever is sent during `work`. */
  deferDuring(work: () => void): void {
    const before = this.#deferring;
    this.#deferring = true;
    try {
      work();
    } finally {
      this.#deferring = before;
    }
  }

  #flush(): void {
    while (this.#queue.length) this.#queue.shift()!();
  }
}
