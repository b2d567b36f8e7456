import type { DissolveOrder } from 'dissolve-lib/core';
import type { Player } from './player';

/** The app's own array, which it may change in place, beside the copy that a player has of it. */
export class LiveList<T> {
  readonly #player: Player<T>;
  #source: readonly T[] = [];

  constructor(player: Player<T>) {
    this.#player = player;
  }

  set(items: readonly T[], order: DissolveOrder, fallback?: number): void {
    this.#source = items;
    this.#player.setList(items, order, fallback);
  }

  /** The array, if it has changed where that matters now. The cost does not grow with it. */
  changed(): readonly T[] | undefined {
    const source = this.#source;
    const { items, index, cue } = this.#player;
    const differsAt = (at = 0): boolean => !Object.is(source[at], items[at]);
    const differs =
      source.length !== items.length || differsAt(index) || differsAt(cue?.place.index);
    return differs ? source : undefined;
  }

  /** Lets go of it, so that a player that is emptied stays so. */
  forget(): void {
    this.#source = [];
  }
}
