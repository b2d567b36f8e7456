import { isPlain, srcOf } from 'dissolve-lib/util';

/** The fields of an item that a renderer downloads. */
const URL_FIELDS = ['src', 'srcset', 'sources', 'poster', 'tracks'];

/** How a listed item's `src` differs from the one that was loaded. A query may be only a new signature. */
export type AddressChange = 'none' | 'query' | 'file';

/** An item as it is rendered. It keeps the URLs that it was loaded with, or its picture would snap. */
export class LoadedItem<T> {
  value: T;

  #listed: T;

  constructor(item: T) {
    this.value = this.#listed = item;
  }

  /** Takes the item's other fields from a newer list, unless they describe another file. */
  update(listed: T): AddressChange {
    const change = changeBetween(this.value, listed);
    if (change === 'none') this.value = listed;
    else if (change === 'query' && listed !== this.#listed)
      this.value = withUrlsOf(this.value, listed);
    this.#listed = listed;
    return change;
  }
}

export function changeBetween(loaded: unknown, listed: unknown): AddressChange {
  if (srcOf(loaded) === srcOf(listed)) return 'none';
  // An instance of a class cannot be copied with the old URLs.
  const canCopy = isPlain(listed) || !('src' in Object(listed));
  return canCopy && fileOf(loaded) === fileOf(listed) ? 'query' : 'file';
}

function fileOf(item: unknown): string | undefined {
  return srcOf(item)?.split('?')[0];
}

function withUrlsOf<T>(loaded: T, listed: T): T {
  if (!isPlain(listed)) return loaded;
  const urls: Record<string, unknown> = isPlain(loaded) ? loaded : { src: loaded };
  const fields = URL_FIELDS.filter((name) => name in urls || name in listed);
  return { ...listed, ...Object.fromEntries(fields.map((name) => [name, urls[name]])) };
}
