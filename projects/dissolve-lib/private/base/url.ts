/** The text of a URL that is given as a string or as Angular's `SafeUrl`. */
export function urlOf(value: unknown): string | undefined {
  // `DomSanitizer` would do, but a service made by `new` has no injector to ask for it.
  const url =
    (value as Record<string, unknown> | undefined)?.['changingThisBreaksApplicationSecurity'] ??
    value;
  return typeof url === 'string' && url ? url : undefined;
}

/** The URL that an item is, or has as its `src`. */
export function srcOf(item: unknown): string | undefined {
  return urlOf((item as { src?: unknown } | undefined)?.src ?? item);
}
