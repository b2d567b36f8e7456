import { childElementsOf, hasSource, platform, unmasked } from 'dissolve-lib/util';
import { backgroundUrls } from './background-urls';
import { allLoaded, decodeImage, decodeUrl } from './media';
import { hasPosterOrFrame, whenVideoVisible } from './video';

/** What a nested slideshow, swap or box is keeping out of view. */
const OUT_OF_VIEW = '[inert]:is(.dissolve-layer:not([data-state=shown]),.da-track)';

/** So many failed backgrounds are remembered, which keeps memory flat on a kiosk. */
const MAX_FAILED = 100;

/** An image, a background or a video that comes over the network. */
export interface Resource {
  readonly element: HTMLElement;
  /** For a background, the style of the element or pseudo-element that has it. */
  readonly background?: CSSStyleDeclaration;
  /** Whether the browser may put its download off. */
  readonly lazy?: boolean;
  /** Resolves to `false` if it is broken. */
  load(): Promise<boolean>;
  /** Ends that delay. `loaded` is the result of `load`. */
  loadEagerly?(loaded: Promise<boolean>): void;
}

/**
 * The components that load and fade their own content, by their element. With `hidden`, one must
 * skip its fades. It gives a resource that stands for its content, or nothing if that may be searched.
 */
export const ownResources = /* @__PURE__ */ new WeakMap<
  Element,
  (hidden: boolean) => Resource | undefined
>();

export interface SearchOptions {
  /** Whether the content is out of view until it has loaded. */
  readonly hidden: boolean;
  /** Where its owner keeps the backgrounds that have failed, from one load to the next. */
  readonly failedBackgrounds?: Set<string>;
}

/** The resources of the displayed elements. It reads styles, so call it after a render. */
export function resourcesIn(element: HTMLElement, options: SearchOptions): Resource[] {
  const style = platform().styleOf(element);
  if (style?.display === 'none') return [];
  const own = ownResources.get(element)?.(options.hidden);
  if (own) return [own];
  const media = mediaOf(element);
  if (media) return [media];
  const isClosed = element instanceof HTMLDetailsElement && !element.open;
  const children = childElementsOf(element).filter(
    (child) =>
      !unmasked(child).matches(OUT_OF_VIEW) && (!isClosed || child.localName === 'summary'),
  );
  return [
    ...(style ? backgroundsOf(element, options.failedBackgrounds) : []),
    ...children.flatMap((child) => resourcesIn(child, options)),
  ];
}

function mediaOf(element: HTMLElement): Resource | undefined {
  if (element instanceof HTMLVideoElement && platform().loadsMedia && hasPosterOrFrame(element))
    return { element, load: () => whenVideoVisible(element) };
  if (!(element instanceof HTMLImageElement && hasSource(element))) return undefined;
  return {
    element,
    lazy: element.loading === 'lazy',
    load: () => {
      // Otherwise a browser may leave a large image out of the first frames of its fade.
      element.decoding = 'sync';
      return decodeImage(element);
    },
    loadEagerly: (loaded) => loadImageEagerly(element, loaded),
  };
}

/** A lazy image that is hidden or clipped might never load. It is lazy again once it has `loaded`. */
export function loadImageEagerly(image: HTMLImageElement, loaded: Promise<unknown>): void {
  if (image.loading !== 'lazy') return;
  const { sizes, offsetWidth } = image;
  // `auto` works only while it is lazy, so give it the width that `auto` stands for.
  const eagerSizes = /^auto/.test(sizes) && offsetWidth ? `${offsetWidth}px` : undefined;
  if (eagerSizes) image.sizes = eagerSizes;
  image.loading = 'eager';
  loaded.then(() => {
    image.loading = 'lazy';
    if (image.sizes === eagerSizes) image.sizes = sizes;
  });
}

function backgroundsOf(element: HTMLElement, failed?: Set<string>): Resource[] {
  return [null, '::before', '::after'].flatMap((part) => {
    const background = getComputedStyle(element, part);
    const urls = backgroundUrls(background);
    const exists = (): boolean =>
      !part || (background.content !== 'none' && background.display !== 'none');
    return urls.length && exists()
      ? { element, background, load: () => loadBackground(element, urls, failed) }
      : [];
  });
}

/** A browser does not try a declaration again by itself, so one that has failed is renewed. */
async function loadBackground(
  element: HTMLElement,
  urls: string[],
  failed?: Set<string>,
): Promise<boolean> {
  const key = `${urls}`;
  const loaded = await allLoaded(urls.map(decodeUrl));
  if (failed?.size === MAX_FAILED) failed.clear();
  if (!loaded) failed?.add(key);
  else if (failed?.has(key)) {
    const { cssText } = element.style;
    element.style.backgroundImage = 'none';
    // Reading it applies it.
    backgroundUrls(getComputedStyle(element));
    element.style.cssText = cssText;
  }
  return loaded;
}
