import { nextMicrotask } from 'dissolve-lib/util';

/**
 * Delivers news in order. What comes of an input is put off until the app's check is over, since a
 * listener that changed a binding in the middle of it would be an error.
 */
export class DeferredEmitter {
  readonly #queue: (() => void)[] = [];
  #deferring = false;

  send(deliver: () => void): void {
    this.#queue.push(deliver);
    if (this.#deferring) nextMicrotask().then(() => this.#flush());
    else this.#flush();
  }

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
