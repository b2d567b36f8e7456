import { keyOf, sameItem, srcOf, type TrackBy } from 'dissolve-lib/util';

/** Takes an index of an old list to that of the same item in a new one, or to -1. */
export type Locate = (index: number) => number;

/** How far an item's neighbours are compared, to tell which of its copies is which. */
const REACH = 8;

export function locator<T>(old: readonly T[], items: readonly T[], trackBy?: TrackBy<T>): Locate {
  const same = (from: number, to: number): boolean =>
    from in old && to in items && sameItem(old[from], items[to], trackBy);
  /** How many neighbours two places have in common, without a break. */
  const likeness = (from: number, to: number): number => {
    let before = 0;
    let after = 0;
    while (before < REACH && same(from - before - 1, to - before - 1)) before++;
    while (after < REACH && same(from + after + 1, to + after + 1)) after++;
    return before + after;
  };
  let places: Map<unknown, number[]> | undefined;

  return (index) => {
    // An only slide has no next appearance at which to take up a new address.
    if (items.length === 1 && srcOf(old[index]) !== srcOf(items[0])) return -1;
    const nearby = [index - 1, index, index + 1].filter((at) => at in old);
    const unmoved = old.length === items.length && nearby.every((at) => same(at, at));
    if (unmoved && index in items) return index;

    places ??= placesByKey(items, trackBy);
    const copies = nearest(places.get(keyOf(old[index], trackBy)) ?? [], index);
    if (copies.length < 2) return copies[0] ?? -1;
    const scores = copies.map((at) => likeness(index, at));
    return copies[scores.indexOf(Math.max(...scores))];
  };
}

function placesByKey<T>(items: readonly T[], trackBy?: TrackBy<T>): Map<unknown, number[]> {
  const places = new Map<unknown, number[]>();
  items.forEach((item, index) => {
    const key = keyOf(item, trackBy);
    if (!places.has(key)) places.set(key, []);
    places.get(key)!.push(index);
  });
  return places;
}

/** The few of some rising numbers that lie round another, the nearest first. */
function nearest(rising: number[], to: number): number[] {
  let middle = 0;
  for (let end = rising.length; middle < end;) {
    const half = (middle + end) >> 1;
    if (rising[half] < to) middle = half + 1;
    else end = half;
  }
  const few = rising.slice(Math.max(0, middle - REACH), middle + REACH);
  return few.sort((a, b) => Math.abs(a - to) - Math.abs(b - to));
}
