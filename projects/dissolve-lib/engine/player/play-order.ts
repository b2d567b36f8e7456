import type { DissolveOrder } from 'dissolve-lib/core';
import type { Locate } from './match-items';

export const ORDERS: readonly DissolveOrder[] = ['loop', 'once', 'bounce', 'shuffle'];

/** Onward or back. */
export type Step = 1 | -1;

/** A slide's turn in an order. Stepping away and back returns to the same slide. */
export interface Place {
  readonly index: number;
  /** Steps from the start. */
  readonly turn: number;
  /** -1 for a bounce that is on its way back. */
  readonly heading: number;
  /** The round of a shuffle, from 1. */
  readonly round: number;
}

const START: Place = { index: 0, turn: 0, heading: 1, round: 1 };

/** How many steps of a shuffle can be retraced; a kiosk must not remember for ever. */
const SHUFFLE_MEMORY = 200;

/** The way through a list, which may change on the way. */
export class PlayOrder {
  order: DissolveOrder = 'loop';

  #count = 0;
  /** In a shuffle, the last round in which each slide was dealt. */
  #rounds: number[] = [];
  /** In a shuffle, the slide of each turn. */
  readonly #dealt = new Map<number, number>();

  /** Lets a slide take the turn of another, or the first turn. */
  placeAt(index: number, from = START): Place {
    if (this.#rounds[index] < from.round) this.#rounds[index] = from.round;
    return { ...from, index };
  }

  /** `undefined` past either end of `'once'`, and with a single slide. */
  neighbour(place: Place | undefined, step: Step): Place | undefined {
    const count = this.#count;
    if (!place || count < 2) return undefined;
    const listed = (index: number): boolean => index >= 0 && index < count;
    const turn = place.turn + step;
    let { heading } = place;
    let index = place.index + step;

    if (this.order === 'loop') index = (index + count) % count;
    if (this.order === 'shuffle') index = this.#deal(turn, place);
    if (this.order === 'bounce') {
      if (!listed(place.index + heading * step)) heading = -heading;
      index = place.index + heading * step;
    }
    const round = this.#rounds[index] ?? place.round;
    return listed(index) ? { index, turn, heading, round } : undefined;
  }

  /** Carries a shuffle over to a new list. Slides that are new to it join the present round. */
  relist(order: DissolveOrder, count: number, locate: Locate, present = START): void {
    const rounds: number[] = Array(order === 'shuffle' ? count : 0).fill(present.round - 1);
    this.#rounds.forEach((round, old) => {
      const index = locate(old);
      if (index in rounds) rounds[index] = round;
    });
    const unfinished = rounds.some((round) => round < present.round);
    for (const [turn, old] of this.#dealt) {
      const index = locate(old);
      const premature = unfinished && turn > present.turn && rounds[index] > present.round;
      if (premature) rounds[index]--;
      if (premature || !(index in rounds)) this.#dealt.delete(turn);
      else this.#dealt.set(turn, index);
    }
    this.order = order;
    this.#count = count;
    this.#rounds = rounds;
  }

  /** One of the slides that have waited longest, but never the one beside it. */
  #deal(turn: number, beside: Place): number {
    const dealt = this.#dealt;
    const rounds = this.#rounds;
    dealt.set(beside.turn, beside.index);
    if ((dealt.get(turn) ?? beside.index) === beside.index) {
      const others = [...rounds.keys()].filter((index) => index !== beside.index);
      const earliest = others.reduce((least, index) => Math.min(least, rounds[index]), Infinity);
      const deck = others.filter((index) => rounds[index] === earliest);
      const pick = deck[Math.floor(Math.random() * deck.length)];
      rounds[pick]++;
      dealt.set(turn, pick);
      dealt.delete(turn - SHUFFLE_MEMORY);
      dealt.delete(turn + SHUFFLE_MEMORY);
    }
    return dealt.get(turn)!;
  }
}
