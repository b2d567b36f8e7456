import { isPlain } from 'dissolve-lib/util';
import type { Slide } from './slide';

/** A plain copy that can be spread, with the values of a class's getters too. */
export function fieldsOf<T extends object>(item: T): T {
  if (isPlain(item)) return { ...item };
  const members = Object.entries(
    Object.getOwnPropertyDescriptors(Object.getPrototypeOf(item) ?? {}),
  );
  const getters = members
    .filter(([, { get }]) => get)
    .map(([name]) => [name, item[name as keyof T]]);
  return { ...Object.fromEntries(getters), ...item };
}

/** The fields of `after` that differ from `before`; those that are gone are `undefined`. */
export function changesBetween(before: Slide, after: Slide): Partial<Slide> {
  const fields = Object.keys({ ...before, ...after }) as (keyof Slide)[];
  const changed = fields.filter((field) => before[field] !== after[field]);
  return Object.fromEntries(changed.map((field) => [field, after[field]]));
}
