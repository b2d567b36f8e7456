/** A URL in a computed style, with its density if it is part of an `image-set()`. */
const URL_PATTERN = /url\("((?:[^"\\]|\\.)*)"\)(?: ([\d.]+)(?:dppx|x))?/g;

/** `url()` of a missing value, which the computed style has made absolute. */
const NO_URL = /^$|\/(null|undefined)$/;

/** The background images that the browser loads for a style. */
export function backgroundUrls({ backgroundImage }: CSSStyleDeclaration): string[] {
  if (backgroundImage === 'none') return [];
  return urlsIn(backgroundImage).filter((url) => !NO_URL.test(url));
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
