/** A URL in a computed style, with its density if it is part of an `image-set()`. */
const URL_PATTERN = /url\("((?:[^"\\]|\\.)*)"\)(?: ([\d.]+)(?:dppx|x))?/g;

/** The background images that the browser loads for an element and its pseudo-elements. */
export function backgroundUrls(element: Element): string[] {
  if (getComputedStyle(element).display === 'none') return [];
  return [null, '::before', '::after'].flatMap((part) =>
    urlsIn(getComputedStyle(element, part).backgroundImage),
  );
}

/** Of an `image-set()`, only the one that the browser picks: the first that is sharp enough. */
function urlsIn(images: string): string[] {
  const all = Array.from(images.matchAll(URL_PATTERN), ([, url, density]) => ({
    url: url.replace(/\\(.)/g, '$1'),
    density: Number(density ?? 0),
  }));
  const set = all.filter(({ density }) => density).sort((a, b) => a.density - b.density);
  const chosen = set.find(({ density }) => density >= devicePixelRatio) ?? set.at(-1);
  return all.filter((one) => !one.density || one === chosen).map(({ url }) => url);
}
