import { nextMicrotask } from 'dissolve-lib/util';

/** One thumbnail that wants the link. */
export interface Download {
  /** Whether it is so small that it may share the link, and is not worth interrupting. */
  readonly small: boolean;
  /** Lower comes sooner. */
  rank(): number;
  start(): void;
  /** It will be started again later. */
  interrupt(): void;
}

/** Leaves two of a browser's six connections to the slides. */
const MOST_AT_ONCE = 4;

/**
 * Gives thumbnails the link only while the slides do not need it. Connections share a slow link evenly,
 * whatever their priority, so the only sure way is not to start.
 */
export class Downloads {
  readonly #waiting = new Set<Download>();
  readonly #running = new Set<Download>();
  #open = false;

  /** Says whether the link is free. */
  setOpen(open: boolean): void {
    this.#open = open;
    const large = open ? [] : [...this.#running].filter(({ small }) => !small);
    for (const download of large) {
      this.#running.delete(download);
      this.#waiting.add(download);
      download.interrupt();
    }
    this.#startSome();
  }

  add(download: Download): void {
    this.#waiting.add(download);
    // Later, so that all of one render are there to choose from.
    nextMicrotask().then(() => this.#startSome());
  }

  /** It has ended, or is no longer wanted. */
  remove(download: Download): void {
    this.#waiting.delete(download);
    this.#running.delete(download);
    nextMicrotask().then(() => this.#startSome());
  }

  #startSome(): void {
    if (!this.#open) return;
    const queue = [...this.#waiting].sort((a, b) => +b.small - +a.small || a.rank() - b.rank());
    for (const download of queue) {
      // Large ones go singly, so that an interruption loses little.
      if (this.#running.size >= (download.small ? MOST_AT_ONCE : 1)) return;
      this.#waiting.delete(download);
      this.#running.add(download);
      download.start();
    }
  }
}
