import type { SlideErrorReason } from 'dissolve-lib/core';
import { clamp } from 'dissolve-lib/util';
import type { NextSlide, Alternative } from './slide-states';
import type { Position, Step } from './play-order';
import type { PlayerApi } from './player';
import type { SlideChange } from './renderer';

/** This many failures in a row are skipped at once. More look like an outage, so retries slow down. */
const QUICK_TRIES = 5;
const RETRY_STEP = 500;
const LONGEST_RETRY = 5000;

/** How a slide came into view. */
type CameBy = Pick<SlideChange, 'step' | 'cause'>;

export const FIRST_SLIDE: CameBy = { step: 1, cause: 'slides' };

/** Chooses which slide to try after one fails, keeping the direction of travel. */
export class FailedSlides<T> {
  readonly #player: PlayerApi<T>;
  /** The slide that it chose last. The failure of any other starts a new search. */
  #chosen: NextSlide<T> | undefined;
  /** Slides that have failed in this search. */
  readonly #failed = new Set<number>();
  #failuresInARow = 0;

  constructor(player: PlayerApi<T>) {
    this.#player = player;
  }

  /** How long a postponed slide waits before it is tried, in ms. */
  get retryDelay(): number {
    return clamp(RETRY_STEP * (this.#failuresInARow - QUICK_TRIES), RETRY_STEP, LONGEST_RETRY);
  }

  /** Reports that the next slide cannot be shown, and loads another. */
  skipNext(reason: SlideErrorReason): void {
    this.#player.skipNext(reason, (failed) => this.#alternativeTo(failed));
  }

  /**
   * Reports that the visible slide has failed, and steps in the direction of `cameBy`, or back at the
   * end of the list. Without `cameBy`, it waits for the timer. A single slide is reloaded.
   */
  leaveShown(reason: SlideErrorReason, cameBy: CameBy | undefined): void {
    const player = this.#player;
    if (player.shownIndex < 0) return;
    player.reportError(player.shownIndex, reason);
    if (player.items.length === 1) return player.reloadShown();
    if (!cameBy || player.seeking) return;
    const { step, cause } = cameBy;
    player.step(player.neighbour(step) ? step : (-step as Step), cause);
  }

  #alternativeTo(failed: NextSlide<T>): Alternative<T> {
    if (failed !== this.#chosen) {
      this.#failed.clear();
      this.#failuresInARow = 0;
    }
    this.#failed.add(failed.position.index);
    this.#failuresInARow++;

    const position = this.#untried(failed);
    const state = this.#failuresInARow > QUICK_TRIES ? 'postponed' : 'loading';
    const alternative: Alternative<T> = position
      ? { next: { position, step: failed.step, state } }
      : this.#startOver(failed);
    this.#chosen = alternative.next;
    return alternative;
  }

  /** The nearest slide after a failed one that has not failed too and is not the visible one. */
  #untried({ position: from, step }: NextSlide<T>): Position | undefined {
    const player = this.#player;
    const others = player.items.length - (player.shownIndex < 0 ? 0 : 1);
    if (this.#failed.size >= others) return undefined;

    let position = player.neighbour(step, from);
    while (position && (this.#failed.has(position.index) || position.index === player.shownIndex)) {
      position = player.neighbour(step, position);
    }
    return position;
  }

  /** Nothing is left to try in this direction. */
  #startOver({ position, step }: NextSlide<T>): Alternative<T> {
    const player = this.#player;
    this.#failed.clear();
    if (player.shownIndex < 0) {
      // With nothing on screen, keep trying, and reverse at the end of the list.
      const onward = player.neighbour(step, position) ? step : (-step as Step);
      const retry = player.neighbour(onward, position) ?? position;
      return { next: { position: retry, step: onward, state: 'postponed' } };
    }
    const following = player.neighbour(1);
    const atTheEnd = step > 0 && !player.neighbour(1, position);
    const next: NextSlide<T> | undefined =
      following && !atTheEnd ? { position: following, step: 1, state: 'postponed' } : undefined;
    return { next, givesUp: true };
  }
}
