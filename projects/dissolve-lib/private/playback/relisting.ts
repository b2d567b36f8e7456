import { keyOf, sameItem, type TrackBy } from '../base/identity';
import { srcOf } from '../base/url';

/** Takes an index of an old list to that of the same item in a new one, or to -1. */
export type Locate = (index: number) => number;

export function locator<T>(old: readonly T[], items: readonly T[], trackBy?: TrackBy<T>): Locate {
  let byKey: Map<unknown, number> | undefined;
  return (index) => {
    const item = old[index];
    // An only slide has no next appearance at which to take up a new address.
    if (items.length === 1 && srcOf(item) !== srcOf(items[0])) return -1;
    if (index < items.length && sameItem(item, items[index], trackBy)) return index;
    byKey ??= new Map(items.map((one, at) => [keyOf(one, trackBy), at]));
    return byKey.get(keyOf(item, trackBy)) ?? -1;
  };
}
