import type { DissolveCause } from 'dissolve-lib/core';

/** After so many false starts, a slide whose turn has come goes on loading, listed or not. */
const FALSE_STARTS = 2;
/** For so many turns after a list has lost the slide in view, another such loss is churn. */
const CHURN_TURNS = 2;
/** So many lists, each within a rest of the one before, are a poll rather than the app's choice. */
const POLL = 3;

/** Notices lists that change faster than slides can be shown, so that the show still moves on. */
export class ListChangeThrottle {
  /** Lists that have lost the cued slide since one was last shown. */
  #falseStarts = 0;
  /** Turns for which the last loss of the slide in view is still remembered. */
  #turnsLeft = 0;
  #sharesRest = false;
  /** How many lists in a row have come that quickly, and when the last did. */
  #run = { length: 0, time: -Infinity };

  /** Whether that keeps happening. The slide's replacements then share one rest. */
  get sharesRest(): boolean {
    return this.#sharesRest;
  }

  /** Notes that a list has lost the cued slide. Gives whether that has now happened too often. */
  lostCued(): boolean {
    this.#falseStarts++;
    return this.#falseStarts > FALSE_STARTS;
  }

  /**
   * Notes a list that lacks the slide in view, and that is to start somewhere else. Gives whether such
   * lists come so fast that the show has to keep its place, or it would never get past their start.
   */
  keepsPlace(rest: number): boolean {
    const time = performance.now();
    this.#run = { length: time - this.#run.time < rest ? this.#run.length + 1 : 1, time };
    const isPoll = this.#run.length >= POLL;
    // A show that has moved on since the last list gives this one's first slide a whole rest.
    if (!isPoll && this.#turnsLeft < CHURN_TURNS) this.forget();
    return isPoll;
  }

  /** Notes that a list has lost the slide in view. */
  lostShown(hasNext: boolean): void {
    this.#sharesRest = this.#turnsLeft > 0 && hasNext;
    this.#turnsLeft = CHURN_TURNS;
  }

  /** Notes that a slide has come into view. */
  showed(cause: DissolveCause): void {
    this.#falseStarts = 0;
    if (cause !== 'slides') this.#turnsLeft--;
  }

  forget(): void {
    this.#turnsLeft = 0;
    this.#sharesRest = false;
  }
}
