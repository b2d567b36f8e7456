export const ORDERS = ['loop', 'once', 'bounce', 'shuffle'] as const;

/** The order in which slides come up. */
export type DissolveOrder = (typeof ORDERS)[number];

/** Onward or back. */
export type Step = 1 | -1;

/** A slide's turn in an order. Stepping away and back returns to the same slide. */
export interface Place {
  readonly index: number;
  /** `undefined` past either end of `'once'`, and with a single slide. */
  neighbour(step: Step): Place | undefined;
}

/** The index of the slide so many steps from the start. It may lie outside the list. */
type Route = (steps: number) => number;

/** How many steps of a shuffle can be retraced; a kiosk must not remember for ever. */
const SHUFFLE_MEMORY = 200;

/** Starts an order at `start`. `heading` is -1 for a bounce that is on its way back. */
export function placeAt(order: DissolveOrder, count: number, start: number, heading = 1): Place {
  const routes: Record<DissolveOrder, Route> = {
    loop: (steps) => modulo(start + steps, count),
    once: (steps) => start + steps,
    bounce: (steps) => {
      const last = count - 1;
      return last - Math.abs(last - modulo(start + heading * steps, 2 * last));
    },
    shuffle: shuffled(count, start),
  };
  const place = (steps: number, index: number): Place => ({
    index,
    neighbour(step) {
      const next = count > 1 ? routes[order](steps + step) : -1;
      return next >= 0 && next < count ? place(steps + step, next) : undefined;
    },
  });
  return place(0, start);
}

function shuffled(count: number, start: number): Route {
  const dealt = new Map([[0, start]]);
  const everySlide = (): number[] => [...Array(count).keys()];
  let deck: number[] | undefined;

  return (steps) => {
    if (!dealt.has(steps)) {
      const beside = dealt.get(steps - 1) ?? dealt.get(steps + 1);
      deck ??= everySlide().filter((index) => index !== start);
      if (deck.every((index) => index === beside)) deck = everySlide();

      let pick = Math.floor(Math.random() * deck.length);
      if (deck[pick] === beside) pick = (pick + 1) % deck.length;
      dealt.set(steps, deck.splice(pick, 1)[0]);
      dealt.delete(steps - SHUFFLE_MEMORY);
      dealt.delete(steps + SHUFFLE_MEMORY);
    }
    return dealt.get(steps)!;
  };
}

function modulo(value: number, divisor: number): number {
  return ((value % divisor) + divisor) % divisor;
}
