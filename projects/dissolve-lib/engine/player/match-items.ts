import { keyOf, sameItem, type TrackBy } from 'dissolve-lib/util';

/** Maps an index in the old list to the same item's index in the new one, or to -1. */
export type IndexMap = (index: number) => number;

/** How many neighbours on each side are compared to tell duplicate items apart. */
const NEIGHBOURS = 8;

export function mapIndexes<T>(
  old: readonly T[],
  items: readonly T[],
  trackBy?: TrackBy<T>,
): IndexMap {
  const same = (from: number, to: number): boolean =>
    from in old && to in items && sameItem(old[from], items[to], trackBy);
  /** How many consecutive neighbours match on one side of the two indexes. */
  const matchesBeside = (from: number, to: number, side: number): number => {
    let count = 0;
    while (count < NEIGHBOURS && same((from += side), (to += side))) count++;
    return count;
  };
  let indexes: Map<unknown, number[]> | undefined;

  return (index) => {
    const nearby = [index - 1, index, index + 1].filter((at) => at in old);
    const unmoved = old.length === items.length && nearby.every((at) => same(at, at));
    if (unmoved && index in items) return index;

    indexes ??= indexesByKey(items, trackBy);
    const copies = nearest(indexes.get(keyOf(old[index], trackBy)) ?? [], index);
    if (copies.length < 2) return copies[0] ?? -1;
    const scores = copies.map((at) => matchesBeside(index, at, -1) + matchesBeside(index, at, 1));
    return copies[scores.indexOf(Math.max(...scores))];
  };
}

function indexesByKey<T>(items: readonly T[], trackBy?: TrackBy<T>): Map<unknown, number[]> {
  const indexes = new Map<unknown, number[]>();
  items.forEach((item, index) => {
    const key = keyOf(item, trackBy);
    if (!indexes.has(key)) indexes.set(key, []);
    indexes.get(key)!.push(index);
  });
  return indexes;
}

/** The entries of a sorted array that are closest to a number, the nearest first. */
function nearest(rising: number[], to: number): number[] {
  let middle = 0;
  for (let end = rising.length; middle < end;) {
    const half = (middle + end) >> 1;
    if (rising[half] < to) middle = half + 1;
    else end = half;
  }
  const few = rising.slice(Math.max(0, middle - NEIGHBOURS), middle + NEIGHBOURS);
  return few.sort((a, b) => Math.abs(a - to) - Math.abs(b - to));
}
