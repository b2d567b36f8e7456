/** One candidate of a `srcset`. */
export interface Candidate {
  readonly url: string;
  /** Its width in pixels, or its density. */
  readonly size: number;
  readonly unit: 'w' | 'x';
}

/** The text of a URL that is given as a string or as Angular's `SafeUrl`. */
export function urlOf(value: unknown): string | undefined {
  // The only use of this private field. `DomSanitizer` would add Angular's HTML sanitizer to every
  // app, and a service made by `new` has no injector. The trial apps test it on each version.
  const url =
    (value as Record<string, unknown> | undefined)?.['changingThisBreaksApplicationSecurity'] ??
    value;
  return typeof url === 'string' && url ? url : undefined;
}

/** The URL that an item is, or has as its `src`. */
export function srcOf(item: unknown): string | undefined {
  return urlOf((item as { src?: unknown } | undefined)?.src ?? item);
}

/** Parses a `srcset`. A URL may contain commas, as those of image servers do. */
export function candidatesOf(srcset: string): Candidate[] {
  const rows = srcset.matchAll(/([^\s,]\S*[^\s,])(?:\s+([\d.]+)([wx]))?/g);
  return Array.from(rows, ([, url, size = '1', unit]) => ({
    url,
    size: Number(size),
    unit: unit === 'w' ? 'w' : 'x',
  }));
}

/** The options with which `fetch` sends what an `<img>` with these attributes would. */
export function requestLike(image: {
  crossOrigin?: string | null;
  referrerPolicy?: string;
}): RequestInit {
  return {
    credentials: image.crossOrigin === 'use-credentials' ? 'include' : 'same-origin',
    referrerPolicy: image.referrerPolicy as ReferrerPolicy | undefined,
  };
}

/** A JPEG has no transparent parts. */
export function isJpeg(url: string): boolean {
  return /^data:image\/jpeg|\.jpe?g($|[?#])/i.test(url);
}
