import { decodePicture } from './images';
import { isRealBrowser } from './timing';

/** An address in a computed style, with its density if it is a row of an `image-set()`. */
const ADDRESS = /url\("((?:[^"\\]|\\.)*)"\)(?: ([\d.]+)(?:dppx|x))?/g;

/** An element and all that is in it, open shadow roots included. */
export function elementsIn(root: Element): HTMLElement[] {
  const within = (parent: ParentNode | null): Element[] =>
    Array.from(parent?.querySelectorAll('*') ?? []).flatMap((one) => [
      one,
      ...within(one.shadowRoot),
    ]);
  return [root, ...within(root.shadowRoot), ...within(root)] as HTMLElement[];
}

/**
 * Waits for an element's CSS background pictures, and gives `false` if one is broken. Gives nothing
 * at all if it has none. CSS tells of no load, so each is asked for again, which shares its download.
 */
export function decodeBackgrounds(element: Element): Promise<boolean> | undefined {
  if (!isRealBrowser() || getComputedStyle(element).display === 'none') return undefined;
  const decoded = [null, '::before', '::after']
    .flatMap((part) => addressesIn(getComputedStyle(element, part).backgroundImage))
    .map((src) => decodePicture(Object.assign(new Image(), { src })));
  return decoded.length ? Promise.all(decoded).then((all) => all.every(Boolean)) : undefined;
}

/** Of an `image-set()`, only the row that the browser takes: the first that is sharp enough. */
function addressesIn(images: string): string[] {
  const rows = Array.from(images.matchAll(ADDRESS), ([, address, density]) => ({
    address: address.replace(/\\(.)/g, '$1'),
    density: Number(density ?? 0),
  }));
  const set = rows.filter(({ density }) => density).sort((a, b) => a.density - b.density);
  const chosen = set.find(({ density }) => density >= devicePixelRatio) ?? set.at(-1);
  return rows.filter((row) => !row.density || row === chosen).map(({ address }) => address);
}

/** Waits for all the background pictures in an element. One that is broken is only decoration. */
export function backgroundsIn(root: Element): Promise<boolean>[] {
  return isRealBrowser()
    ? elementsIn(root).flatMap((element) => decodeBackgrounds(element) ?? [])
    : [];
}
