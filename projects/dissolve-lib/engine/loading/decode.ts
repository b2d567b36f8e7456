import { platform } from 'dissolve-lib/util';

/** Resolves to `false` as soon as one of the images is broken. */
export function decodeImages(images: readonly HTMLImageElement[]): Promise<boolean> {
  return new Promise((resolve) => {
    const waits = images.map(async (image) => (await decodeImage(image)) || resolve(false));
    Promise.all(waits).then(() => resolve(true));
  });
}

/** Backgrounds and posters fire no load event. A new `Image` does, and shares their download. */
export function decodeUrls(urls: string[]): Promise<boolean> {
  return decodeImages(urls.map((src) => Object.assign(new Image(), { src })));
}

/** Waits for an image to be loaded and decoded. Resolves to `false` if it is broken. */
export async function decodeImage(image: HTMLImageElement): Promise<boolean> {
  if (!platform().loadsMedia) return true;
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
    const types =
      media.localName === 'img' ? ['load', 'error', 'abort'] : ['loadeddata', 'seeked', 'error'];
    const end = ({ type, target }: Event): void => {
      // A video goes on to its next `<source>`, and a `<track>` does not count.
      if (target !== media && !(target as Element).matches('source:last-of-type')) return;
      for (const one of types) media.removeEventListener(one, end, true);
      resolve(type !== 'error');
    };
    for (const type of types) media.addEventListener(type, end, true);
  });
}
