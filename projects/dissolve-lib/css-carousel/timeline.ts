/** The orders that CSS alone can play. */
export type CssCarouselOrder = 'bounce' | 'loop';

/** How a move between two slides speeds up and slows down, as evenly spaced samples. */
const EASE = [0.03, 0.11, 0.26, 0.5, 0.74, 0.89, 0.97];

/** One pass through the list, for an animation whose keyframes move the strip by one slide. */
export interface Cycle {
  /** In ms. */
  readonly duration: number;
  /** A `linear()` easing whose outputs are slide numbers, so one set of keyframes fits any list. */
  readonly easing: string;
}

/** A loop ends on slide `count`, a copy of the first, so that the restart is invisible. */
export function cycleOf(
  count: number,
  order: CssCarouselOrder,
  interval: number,
  move: number,
): Cycle {
  const moves = order === 'loop' ? count : 2 * (count - 1);
  const slideAt = (turn: number): number =>
    order === 'loop' || turn < count ? turn : moves - turn;
  const duration = moves * (interval + move);
  const percent = (time: number): string => `${+((100 * time) / (duration || 1)).toFixed(5)}%`;

  const stops = [];
  for (let turn = 0; turn < moves; turn++) {
    const [from, to, start] = [slideAt(turn), slideAt(turn + 1), turn * (interval + move)];
    stops.push(`${from} ${percent(start)} ${percent(start + interval)}`);
    stops.push(...EASE.map((share) => +(from + share * (to - from)).toFixed(2)));
  }
  return { duration, easing: `linear(${[...stops, slideAt(moves)].join(',')})` };
}
