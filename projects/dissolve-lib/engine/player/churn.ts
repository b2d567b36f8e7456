import type { DissolveCause } from 'dissolve-lib/core';

/** After so many false starts, a slide whose turn has come goes on loading, listed or not. */
const FALSE_STARTS = 2;
/** For so many turns after a list has lost the slide in view, another such loss is churn. */
const CHURN_TURNS = 2;

/** Notices lists that change faster than slides can be shown, so that the show still moves on. */
export class Churn {
  /** Lists that have lost the cued slide since one was last shown. */
  #falseStarts = 0;
  /** Turns for which the last loss of the slide in view is still remembered. */
  #turnsLeft = 0;
  #sharesRest = false;

  /** Whether a list has lost the slide in view lately. */
  get recent(): boolean {
    return this.#turnsLeft > 0;
  }

  /** Whether that keeps happening. The slide's replacements then share one rest. */
  get sharesRest(): boolean {
    return this.#sharesRest;
  }

  /** Notes that a list has lost the cued slide. Gives whether that has now happened too often. */
  lostCued(): boolean {
    this.#falseStarts++;
    return this.#falseStarts > FALSE_STARTS;
  }

  /** Notes that a list has lost the slide in view. */
  lostShown(hasNext: boolean): void {
    this.#sharesRest = this.recent && hasNext;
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
