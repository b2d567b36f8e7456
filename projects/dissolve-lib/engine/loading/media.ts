import { platform } from 'dissolve-lib/util';

// The one way to wait for an image or a video. Each wait resolves to `false` if that is broken.

/** How long content waits for a video or an extra image that it can do without, in ms. */
export const OPTIONAL_WAIT = 2000;
/** How long to wait for a first frame once the browser has suspended loading, in ms. */
const IDLE = 1000;

/** Resolves to `false` as soon as one of the waits does. */
export function allLoaded(waits: readonly Promise<boolean>[]): Promise<boolean> {
  return new Promise((resolve) => {
    Promise.all(waits.map(async (one) => (await one) || resolve(false))).then(() => resolve(true));
  });
}

/** Backgrounds and posters fire no load event. A new `Image` does, and shares their download. */
export function decodeUrl(src: string): Promise<boolean> {
  return decodeImage(Object.assign(new Image(), { src }));
}

/** Waits for an image to be loaded and decoded. */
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

/** Waits for one of a video's `events`. It calls `play` if no frame loads without that, as on iOS. */
export function loadVideo(
  video: HTMLVideoElement,
  events: string[],
  play: (loaded: Promise<boolean>) => void,
): Promise<boolean> {
  const loaded = nextLoad(video, events);
  let timer: ReturnType<typeof setTimeout> | undefined;
  const onSuspend = (): void => {
    clearTimeout(timer);
    const isIdle = (): boolean => !hasFrame(video) && video.networkState === video.NETWORK_IDLE;
    timer = setTimeout(() => isIdle() && play(loaded), IDLE);
  };
  video.addEventListener('suspend', onSuspend);
  if (video.networkState === video.NETWORK_IDLE) onSuspend();
  return loaded.finally(() => {
    clearTimeout(timer);
    video.removeEventListener('suspend', onSuspend);
  });
}

/** Waits for the next of some events, or for an error. It leaves no listener behind. */
export function nextLoad(media: HTMLElement, events = ['load', 'abort']): Promise<boolean> {
  return new Promise((resolve) => {
    const types = [...events, 'error'];
    const end = ({ type, target }: Event): void => {
      // A video goes on to its next `<source>`, and a `<track>` does not count.
      if (target !== media && !(target as Element).matches('source:last-of-type')) return;
      for (const one of types) media.removeEventListener(one, end, true);
      resolve(type !== 'error');
    };
    for (const type of types) media.addEventListener(type, end, true);
  });
}

export function hasFrame(video: HTMLVideoElement): boolean {
  return video.readyState >= video.HAVE_CURRENT_DATA;
}

/** Whether a browser would try a `<source>` with this `type` and `media`. */
export function canPlay(
  video: HTMLVideoElement,
  { type, media }: { type?: string; media?: string },
): boolean {
  return (!type || !!video.canPlayType(type)) && (!media || matchMedia(media).matches);
}
