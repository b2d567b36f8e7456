/** A binding, or `null` or `undefined` for the default. */
export type OrDefault<T> = T | null | undefined;

/** The longest wait that a browser's timer can hold, in ms. */
export const MAX_TIME = 2 ** 31 - 1;

/** Throws an error that names the option, its value and what is allowed, unless `valid`. */
export function check(
  valid: unknown,
  option: string,
  value: unknown,
  allowed: string,
): asserts valid {
  if (!valid) {
    throw new Error(`dissolve-lib: ${option} must be ${allowed}, but is ${describe(value)}.`);
  }
}

export function checkNumber(option: string, value: unknown, min: number, max: number): number {
  const valid = typeof value === 'number' && value >= min && value <= max;
  check(valid, option, value, `a number from ${min} to ${max}`);
  return value;
}

export function isTime(value: unknown): value is number {
  return typeof value === 'number' && value >= 0 && value <= MAX_TIME;
}

/** Also takes a numeric string, which is how an attribute arrives. */
export function checkTime(option: string, value: unknown): number {
  return checkNumber(option, fromAttribute(value), 0, MAX_TIME);
}

/** Any number will do, since an index is clamped to the list. */
export function checkIndex(value: unknown): number {
  const index = fromAttribute(value);
  check(typeof index === 'number' && !isNaN(index), 'index', value, 'a number');
  return Math.trunc(index);
}

export function checkPoint(option: string, point: { x: number; y: number } | undefined): void {
  if (!point) return;
  checkNumber(`${option}.x`, point.x, 0, 1);
  checkNumber(`${option}.y`, point.y, 0, 1);
}

export function checkChoice<T>(option: string, value: T, choices: readonly T[]): T {
  check(choices.includes(value), option, value, `one of ${choices.map(describe).join(', ')}`);
  return value;
}

/** `null` and `undefined` mean that there is no list yet. */
export function checkList<T>(option: string, value: readonly T[] | null | undefined): readonly T[] {
  check(Array.isArray(value ?? []), option, value, 'an array');
  return value ?? [];
}

export function checkRatio(value: string | number): string {
  const valid = /^(auto|(?=[\d.]*[1-9])[\d.]+( *\/ *[\d.]+)?)$/.test(`${value}`);
  check(valid, 'aspectRatio', value, "a ratio such as '16 / 9' or 1.5");
  return `${value}`;
}

function fromAttribute(value: unknown): unknown {
  return typeof value === 'string' && value.trim() && !isNaN(+value) ? +value : value;
}

function describe(value: unknown): string {
  if (typeof value === 'string') return `'${value}'`;
  return Object(value) === value ? Object.prototype.toString.call(value) : String(value);
}
