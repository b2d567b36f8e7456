import { hasSource, isRealBrowser, within } from 'dissolve-lib/util';
import { backgroundUrls } from './background-urls';

/** How long content waits for a video or an extra image that it can do without, in ms. */
export const OPTIONAL_WAIT = 2000;

/** An element whose image, background or video comes over the network. */
export interface Resource {
  readonly element: HTMLElement;
  /** Resolves to `false` if it is broken. */
  readonly loaded: Promise<boolean>;
}

/** Resolves to `true` once all have loaded, and to `false` as soon as one is broken. */
export function whenLoaded(resources: Pick<Resource, 'loaded'>[]): Promise<boolean> {
  return new Promise((resolve) => {
    const waits = resources.map(async ({ loaded }) => (await loaded) || resolve(false));
    Promise.all(waits).then(() => resolve(true));
  });
}

/** Makes a resource one that is waited for, but may be broken. */
export function optional({ element, loaded }: Resource): Pick<Resource, 'loaded'> {
  // For a video its poster will do. The wait is short, since iOS loads no frame before `play()`.
  const wait =
    element instanceof HTMLVideoElement
      ? within(OPTIONAL_WAIT, whenUrlsLoaded([element.poster]) ?? loaded)
      : loaded;
  return { loaded: wait.then(() => true) };
}

/** The images, backgrounds and videos in an element. It reads styles, so call it after a render. */
export function resourcesIn(root: Element): Resource[] {
  return elementsIn(root).flatMap((element) => {
    const loaded = whenElementLoaded(element);
    return loaded ? { element, loaded } : [];
  });
}

/** Loads lazy images now, since one that is hidden might never load. */
export function loadEagerly(root: HTMLElement): void {
  for (const image of elementsIn(root) as HTMLImageElement[]) {
    // `sizes="auto"` works only while it is lazy, and then it loads as soon as it has a box.
    const staysLazy = /^auto/.test(image.sizes) && (image.offsetWidth || !root.offsetWidth);
    if (image.matches('img') && image.loading === 'lazy' && !staysLazy) image.loading = 'eager';
  }
}

/** An element and its descendants, open shadow roots included. */
export function elementsIn(root: Element): HTMLElement[] {
  const children = [...(root.shadowRoot?.children ?? []), ...root.children];
  return [root as HTMLElement, ...children.flatMap(elementsIn)];
}

/** Resolves to `false` if one of the images is broken. */
export function decodeImages(images: readonly HTMLImageElement[]): Promise<boolean> {
  return whenLoaded(images.map((image) => ({ loaded: decodeImage(image) })));
}

/** Waits for an image to be loaded and decoded. Resolves to `false` if it is broken. */
export async function decodeImage(image: HTMLImageElement): Promise<boolean> {
  // jsdom loads nothing.
  if (!image.decode) return true;
  // Chromium never frees an image that is aborted while `decode()` is waiting for it to load.
  if (!image.complete) await nextLoad(image);
  try {
    await image.decode();
    return true;
  } catch {
    // Decoding also fails when another source is picked midway, or memory is short.
    return image.complete ? image.naturalWidth > 0 : decodeImage(image);
  }
}

/** Waits until an image or a video next loads, or fails to. It leaves no listener behind. */
export function nextLoad(media: HTMLElement): Promise<boolean> {
  return new Promise((resolve) => {
    const types = ['load', 'loadeddata', 'error'];
    const end = ({ type, target }: Event): void => {
      // A video goes on to its next `<source>`, and a `<track>` does not count.
      if (target !== media && !(target as Element).matches('source:last-of-type')) return;
      for (const one of types) media.removeEventListener(one, end, true);
      resolve(type !== 'error');
    };
    for (const type of types) media.addEventListener(type, end, true);
  });
}

/** Returns nothing if the element has nothing to load. */
function whenElementLoaded(element: HTMLElement): Promise<boolean> | undefined {
  if (element instanceof HTMLImageElement) {
    if (!hasSource(element)) return undefined;
    // Otherwise a browser may leave a large image out of the first frames of its fade.
    element.decoding = 'sync';
    return decodeImage(element);
  }
  if (!isRealBrowser()) return undefined;
  if (!(element instanceof HTMLVideoElement)) return whenUrlsLoaded(backgroundUrls(element));
  const hasFile = element.src || element.querySelector('source[src]');
  if (!hasFile || (element.preload === 'none' && !element.autoplay))
    return whenUrlsLoaded([element.poster]);
  const isSettled = element.error || element.readyState >= element.HAVE_CURRENT_DATA;
  return isSettled ? Promise.resolve(!element.error) : nextLoad(element);
}

/** Backgrounds and posters fire no load event. A new `Image` does, and shares their download. */
function whenUrlsLoaded(urls: string[]): Promise<boolean> | undefined {
  const images = urls.filter(Boolean).map((src) => Object.assign(new Image(), { src }));
  return images.length ? decodeImages(images) : undefined;
}
