import { clamp } from 'dissolve-lib/util';
import type { NextSlide, Alternative } from './next-slide';
import type { Place, Step } from './play-order';
import type { Player } from './player';

/** Failures in a row that are passed over at once. More look like an outage, and are spaced out. */
const QUICK_TRIES = 5;
const RETRY_STEP = 500;
const LONGEST_RETRY = 5000;

/** Finds the way round slides that fail, in the direction of travel. It only reads the player. */
export class FailedSlides<T> {
  readonly #player: Player<T>;
  /** The cue that it chose last. The failure of any other begins a new search. */
  #chosen: NextSlide | undefined;
  /** Slides that have failed in this search. */
  readonly #failed = new Set<number>();
  #failuresInARow = 0;

  constructor(player: Player<T>) {
    this.#player = player;
  }

  /** How long a postponed slide waits before it is tried, in ms. */
  get retryDelay(): number {
    return clamp(RETRY_STEP * (this.#failuresInARow - QUICK_TRIES), RETRY_STEP, LONGEST_RETRY);
  }

  around(failed: NextSlide): Alternative {
    if (failed !== this.#chosen) {
      this.#failed.clear();
      this.#failuresInARow = 0;
    }
    this.#failed.add(failed.place.index);
    this.#failuresInARow++;

    const place = this.#untried(failed);
    const postponed = this.#failuresInARow > QUICK_TRIES;
    const detour = place
      ? { cue: { place, step: failed.step, postponed } }
      : this.#startOver(failed);
    this.#chosen = detour.cue;
    return detour;
  }

  /** The nearest slide beyond a failed one that has not failed too and is not the one in view. */
  #untried({ place: from, step }: NextSlide): Place | undefined {
    const player = this.#player;
    const others = player.items.length - (player.shown < 0 ? 0 : 1);
    if (this.#failed.size >= others) return undefined;

    let place = player.neighbour(step, from);
    while (place && (this.#failed.has(place.index) || place.index === player.shown)) {
      place = player.neighbour(step, place);
    }
    return place;
  }

  /** Nothing is left to try in this direction. */
  #startOver({ place, step }: NextSlide): Alternative {
    const player = this.#player;
    this.#failed.clear();
    if (player.shown < 0) {
      // With nothing to show, turn round if need be and keep looking.
      const onward = player.neighbour(step, place) ? step : (-step as Step);
      const next = player.neighbour(onward, place) ?? place;
      return { cue: { place: next, step: onward, postponed: true } };
    }
    const next = player.neighbour(1);
    const atTheEnd = step > 0 && !player.neighbour(1, place);
    const cue: NextSlide | undefined =
      next && !atTheEnd ? { place: next, step: 1, postponed: true } : undefined;
    return { cue, givesUp: true };
  }
}
