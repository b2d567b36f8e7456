/** What a binding to an address that is not there yet leaves in the attribute. */
const NO_ADDRESS = /^(|null|undefined)$/;

export function hasSource(picture: HTMLImageElement): boolean {
  return (
    picture.matches('source ~ *') ||
    !NO_ADDRESS.test(picture.srcset || (picture.getAttribute('src') ?? ''))
  );
}

/** The pictures inside an element that have something to load. */
export function imagesIn(container: Element): HTMLImageElement[] {
  return allImagesIn(container).filter(hasSource);
}

/** A lazy picture out of sight might never load. */
export function loadEagerly(picture: HTMLImageElement, container: HTMLElement): void {
  // `sizes="auto"` holds only while it is lazy, and then a box of its own is enough.
  const staysLazy = /^auto/.test(picture.sizes) && (picture.offsetWidth || !container.offsetWidth);
  if (picture.loading === 'lazy' && !staysLazy) picture.loading = 'eager';
}

/** Waits for every picture inside an element to be decoded. Gives `false` if one is broken. */
export async function decodePictures(container: HTMLElement): Promise<boolean> {
  const decoded = imagesIn(container).map((picture) => {
    loadEagerly(picture, container);
    return decodePicture(picture);
  });
  return (await Promise.all(decoded)).every(Boolean);
}

/** Gives up what is still loading, since a request that never ends takes up a connection. */
export function abortImages(container: Element): void {
  allImagesIn(container).forEach(abortImage);
}

/** The same for one picture. A wait for it to be decoded ends too. */
export function abortImage(picture: HTMLImageElement): void {
  if (picture.complete) return;
  picture.remove();
  picture.removeAttribute('srcset');
  // Unlike taking the attribute away, this sends an `error`.
  picture.src = '';
}

/** Waits for a picture to be loaded and decoded. Gives `false` if it is broken. */
export async function decodePicture(picture: HTMLImageElement): Promise<boolean> {
  // jsdom loads nothing.
  if (!picture.decode) return true;
  // Chromium never frees a picture that is given up while `decode()` is waiting for it to load.
  if (!picture.complete) await nextLoad(picture);
  try {
    await picture.decode();
    return true;
  } catch {
    // Decoding is also refused when another source is picked midway, or memory is short.
    return picture.complete ? picture.naturalWidth > 0 : decodePicture(picture);
  }
}

/** Waits until a picture next loads, or fails to. It leaves no listener behind. */
export function nextLoad(picture: HTMLImageElement): Promise<void> {
  return new Promise((resolve) => {
    const types = ['load', 'error'];
    const end = (): void => {
      for (const type of types) picture.removeEventListener(type, end);
      resolve();
    };
    for (const type of types) picture.addEventListener(type, end);
  });
}

/** A server's list of nodes cannot be spread. */
function allImagesIn(container: Element): HTMLImageElement[] {
  return Array.from(container.querySelectorAll('img'));
}

/** A decorative image that is requested as `like` is, so that the two can share a download. */
export function createImage(
  src: string,
  like: { crossOrigin?: string | null; referrerPolicy?: string },
): HTMLImageElement {
  const { crossOrigin = null, referrerPolicy = '' } = like;
  return Object.assign(new Image(), {
    alt: '',
    decoding: 'sync',
    crossOrigin,
    referrerPolicy,
    src,
  });
}
