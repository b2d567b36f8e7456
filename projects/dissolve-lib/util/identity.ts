import { check, type OrDefault } from './checks';
import { srcOf, urlOf } from './url';

/** What tells items apart: the name of a field, or a function of the item. */
export type TrackBy<T> = string | ((item: NonNullable<T>) => unknown);

export function checkTrackBy<T>(value: OrDefault<TrackBy<T>>): TrackBy<T> | undefined {
  const valid = /string|function/.test(typeof (value ?? ''));
  check(valid, 'trackBy', value, "a field's name or a function");
  return value || undefined;
}

export function sameItem<T>(a: T, b: T, trackBy?: TrackBy<T>): boolean {
  return Object.is(a, b) || keyOf(a, trackBy) === keyOf(b, trackBy);
}

/** A value that is equal for two items exactly if they are the same. */
export function keyOf<T>(item: T, trackBy?: TrackBy<T>): unknown {
  if (item === null || item === undefined) return undefined;
  const tracked =
    typeof trackBy === 'string' ? (item as Record<string, unknown>)[trackBy] : trackBy?.(item);
  try {
    return (
      tracked ?? srcOf(item) ?? (typeof item === 'object' ? JSON.stringify(item, inOrder) : item)
    );
  } catch {
    // It has class instances or a cycle in it, so compare by identity.
    return item;
  }
}

export function isPlain(value: unknown): value is Record<string, unknown> {
  return !!value && typeof value === 'object' && (value.constructor?.name ?? 'Object') === 'Object';
}

function inOrder(_key: string, value: unknown): unknown {
  if (isPlain(value))
    return Object.keys(value)
      .sort()
      .map((key) => [key, value[key]]);
  if (Object(value) !== value || Array.isArray(value) || urlOf(value)) return urlOf(value) ?? value;
  throw value;
}
