import type { DissolveCause } from 'dissolve-lib/core';
import type { AddressChange } from './loaded-item';

/** After this many, a slide that is due keeps loading even if a new list removes it. */
const MAX_DROPPED_PRELOADS = 2;
/** However often the next slide's query is renewed, it is fetched at most once in this many ms. */
const MIN_REFETCH_INTERVAL = 2000;
/** A removal of the visible slide counts as recent for this many slide changes. */
const RECENT_CHANGES = 2;
/** This many lists, each within one interval of the last, count as polling. */
const POLL_LENGTH = 3;

/** Keeps autoplay moving when the list changes faster than slides can be shown. */
export class ListChangeThrottle {
  /** True if the visible slide keeps being removed. Replacing it then does not restart the timer. */
  keepsTimer = false;

  /** How many lists have removed the preloading slide since a slide was last shown. */
  #droppedPreloads = 0;
  /** When the preloading slide may next be fetched for a new query. */
  #nextRefetch = 0;
  /** Slide changes until the last removal of the visible slide no longer counts as recent. */
  #changesLeft = 0;
  /** How many lists in a row have come within one interval, and the time of the last. */
  #run = { length: 0, time: -Infinity };

  /** Whether the preloading slide goes on loading, though a list has changed its address or removed it. */
  keepsLoading(change: AddressChange, isDue: boolean): boolean {
    if (change === 'file') return ++this.#droppedPreloads > MAX_DROPPED_PRELOADS && isDue;
    if (change === 'none' || isDue || performance.now() < this.#nextRefetch) return true;
    this.#nextRefetch = performance.now() + MIN_REFETCH_INTERVAL;
    return false;
  }

  /**
   * Call it when a list removes the visible slide and would start at another index. Returns `true`
   * if such lists come so fast that the position must be kept, or later slides would never show.
   */
  keepsPosition(interval: number): boolean {
    const time = performance.now();
    this.#run = { length: time - this.#run.time < interval ? this.#run.length + 1 : 1, time };
    const isPoll = this.#run.length >= POLL_LENGTH;
    // If the slide has changed since the last list, this list's first slide gets a full interval.
    if (!isPoll && this.#changesLeft < RECENT_CHANGES) this.reset();
    return isPoll;
  }

  /** Call it when a list removes the visible slide. */
  shownRemoved(hasNext: boolean): void {
    this.keepsTimer = this.#changesLeft > 0 && hasNext;
    this.#changesLeft = RECENT_CHANGES;
  }

  /** Call it when a slide is shown. */
  slideShown(cause: DissolveCause): void {
    this.#droppedPreloads = this.#nextRefetch = 0;
    if (cause !== 'slides') this.#changesLeft--;
  }

  reset(): void {
    this.#changesLeft = 0;
    this.keepsTimer = false;
  }
}
