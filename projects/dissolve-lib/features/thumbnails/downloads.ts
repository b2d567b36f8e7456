import { signal } from '@angular/core';
import { nextMicrotask } from 'dissolve-lib/util';

/** One thumbnail that is waiting to load. */
export interface Download {
  /** Whether it is small enough to load in parallel, and not worth interrupting. */
  readonly small: boolean;
  /** A lower rank loads sooner. */
  rank(): number;
  start(): void;
  /** It will be started again later. */
  interrupt(): void;
}

/** Leaves two of a browser's six connections to the slides. */
const MAX_PARALLEL = 4;

/**
 * Loads thumbnails only while no slide is loading. Requests share a slow network evenly, whatever
 * their priority, so the only reliable way is not to start them.
 */
export class Downloads {
  /** Whether any is waiting or running. */
  readonly busy = signal(false);

  readonly #waiting = new Set<Download>();
  readonly #running = new Set<Download>();
  #open = false;

  /** Sets whether downloads may run. */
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
    // Deferred, so that all the thumbnails of one render can be ranked.
    nextMicrotask().then(() => this.#startSome());
  }

  /** It has ended, or is no longer wanted. */
  remove(download: Download): void {
    this.#waiting.delete(download);
    this.#running.delete(download);
    nextMicrotask().then(() => this.#startSome());
  }

  #startSome(): void {
    this.busy.set(this.#waiting.size + this.#running.size > 0);
    if (!this.#open) return;
    const queue = [...this.#waiting].sort((a, b) => +b.small - +a.small || a.rank() - b.rank());
    for (const download of queue) {
      // Large ones load one at a time, so that an interruption loses little.
      if (this.#running.size >= (download.small ? MAX_PARALLEL : 1)) return;
      this.#waiting.delete(download);
      this.#running.add(download);
      download.start();
    }
  }
}
