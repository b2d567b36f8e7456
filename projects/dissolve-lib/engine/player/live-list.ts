import type { DissolveOrder } from 'dissolve-lib/core';
import type { PlayerApi } from './player';

/** Detects changes that the app makes to its array in place. The player works on a copy. */
export class LiveList<T> {
  readonly #player: PlayerApi<T>;
  #source: readonly T[] = [];

  constructor(player: PlayerApi<T>) {
    this.#player = player;
  }

  set(items: readonly T[], order: DissolveOrder, fallback?: number): void {
    this.#source = items;
    this.#player.setList(items, order, fallback);
  }

  /** Returns the array if its length, current item or next item has changed. It takes constant time. */
  changed(): readonly T[] | undefined {
    const source = this.#source;
    const { items, index, next } = this.#player;
    const differsAt = (at = 0): boolean => !Object.is(source[at], items[at]);
    const differs =
      source.length !== items.length || differsAt(index) || differsAt(next?.position.index);
    return differs ? source : undefined;
  }

  /** Drops the array, so that a destroyed player does not pick it up again. */
  reset(): void {
    this.#source = [];
  }
}
