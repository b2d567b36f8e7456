const ELEMENT_NODE = 1;

export function checkElement(caller: string, element: Element): void {
  if (element?.nodeType !== ELEMENT_NODE) fail(`${caller} needs an element`, element);
}

/** Splits a string of one or more class names. */
export function checkClasses(caller: string, classes: string): string[] {
  if (typeof classes !== 'string' || !classes.trim()) fail(`${caller} needs a class name`, classes);
  return classes.trim().split(/\s+/);
}

/** Without a depth there is no limit. */
export function checkDepth(caller: string, depth: number | null | undefined): number {
  const limit = depth ?? Infinity;
  if (!(limit >= 0)) fail(`${caller} needs a depth of 0 or more`, depth);
  return limit;
}

function fail(need: string, value: unknown): never {
  const given = typeof value === 'string' ? `'${value}'` : String(value);
  throw new Error(`dissolve-lib: ${need}, but was given ${given}.`);
}
