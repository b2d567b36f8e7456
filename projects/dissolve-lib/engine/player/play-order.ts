import type { DissolveOrder } from 'dissolve-lib/core';
import type { IndexMap } from './match-items';

export const ORDERS: readonly DissolveOrder[] = ['loop', 'once', 'bounce', 'shuffle'];

/** Forward or back. */
export type Step = 1 | -1;

/** A position in the play order. Stepping away and back returns to the same slide. */
export interface Position {
  readonly index: number;
  /** Steps from the start. */
  readonly turn: number;
  /** -1 for a bounce that is on its way back. */
  readonly direction: number;
  /** The round of a shuffle, from 1. */
  readonly round: number;
}

const START: Position = { index: 0, turn: 0, direction: 1, round: 1 };

/** How many steps of a shuffle can be retraced. The limit keeps memory flat on a kiosk. */
const SHUFFLE_MEMORY = 200;

/** Computes the next and previous slide for each `order`, in a list that may change. */
export class PlayOrder {
  #order: DissolveOrder = 'loop';
  #count = 0;
  /** In a shuffle, the last round in which each slide was picked. */
  #rounds: number[] = [];
  /** In a shuffle, the slide of each turn. */
  readonly #picked = new Map<number, number>();

  /** The position of a slide that replaces the one at `from`. */
  positionAt(index: number, from = START): Position {
    if (this.#rounds[index] < from.round) this.#rounds[index] = from.round;
    return { ...from, index };
  }

  /** `undefined` past either end of `'once'`, and with a single slide. */
  neighbour(position: Position | undefined, step: Step): Position | undefined {
    const count = this.#count;
    if (!position || count < 2) return undefined;
    const listed = (index: number): boolean => index >= 0 && index < count;
    const turn = position.turn + step;
    let { direction } = position;
    let index = position.index + step;

    if (this.#order === 'loop') index = (index + count) % count;
    if (this.#order === 'shuffle') index = this.#pickShuffled(turn, position);
    if (this.#order === 'bounce') {
      if (!listed(position.index + direction * step)) direction = -direction;
      index = position.index + direction * step;
    }
    const round = this.#rounds[index] ?? position.round;
    return listed(index) ? { index, turn, direction, round } : undefined;
  }

  /** Carries a shuffle over to a new list. New slides join the current round. */
  setList(order: DissolveOrder, count: number, newIndexOf: IndexMap, present = START): void {
    const rounds: number[] = Array(order === 'shuffle' ? count : 0).fill(present.round - 1);
    this.#rounds.forEach((round, old) => {
      const index = newIndexOf(old);
      if (index in rounds) rounds[index] = round;
    });
    const unfinished = rounds.some((round) => round < present.round);
    for (const [turn, old] of this.#picked) {
      const index = newIndexOf(old);
      const premature = unfinished && turn > present.turn && rounds[index] > present.round;
      if (premature) rounds[index]--;
      if (premature || !(index in rounds)) this.#picked.delete(turn);
      else this.#picked.set(turn, index);
    }
    this.#order = order;
    this.#count = count;
    this.#rounds = rounds;
  }

  /** Picks one of the slides that have waited longest, but never the same one twice in a row. */
  #pickShuffled(turn: number, beside: Position): number {
    const picked = this.#picked;
    const rounds = this.#rounds;
    picked.set(beside.turn, beside.index);
    if ((picked.get(turn) ?? beside.index) === beside.index) {
      const others = [...rounds.keys()].filter((index) => index !== beside.index);
      const earliest = others.reduce((least, index) => Math.min(least, rounds[index]), Infinity);
      const candidates = others.filter((index) => rounds[index] === earliest);
      const pick = candidates[Math.floor(Math.random() * candidates.length)];
      rounds[pick]++;
      picked.set(turn, pick);
      picked.delete(turn - SHUFFLE_MEMORY);
      picked.delete(turn + SHUFFLE_MEMORY);
    }
    return picked.get(turn)!;
  }
}
