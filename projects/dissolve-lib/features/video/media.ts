import { urlOf } from '../../private/base/url';
import type { VideoSlide } from './video-slide';

/** How long a browser that has stopped loading gets to find a first frame, in ms. */
const IDLE = 1000;

/** Loads the first of a slide's files that plays, until it has a frame and some more to follow. */
export function load(video: HTMLVideoElement, slide: VideoSlide, play: () => void): Promise<void> {
  const files = [...(slide.sources ?? []), { src: slide.src }].filter(
    ({ type, media }) =>
      (!type || video.canPlayType(type)) && (!media || matchMedia(media).matches),
  );
  return new Promise((resolve, reject) => {
    const tryNext = (): void => {
      if (files.length) video.src = urlOf(files.shift()!.src) ?? '';
      else reject();
    };
    video.onerror = tryNext;
    video.oncanplay = () => resolve(void (video.onerror = null));
    // iOS loads no frame before `play()`.
    video.onsuspend = () => {
      if (video.readyState > 1) return;
      setTimeout(
        () => video.src && video.readyState < 2 && video.networkState === 1 && play(),
        IDLE,
      );
    };
    tryNext();
  });
}

/** Gives up the decoder and the connection, of which a browser has few. */
export function unload(video: HTMLVideoElement): void {
  video.onerror = video.onsuspend = null;
  video.pause();
  video.removeAttribute('src');
  video.load();
}

/** Puts a still of the present frame in the place of a clip. */
export function leaveStill(video: HTMLVideoElement): void {
  const still = document.createElement('canvas');
  [still.width, still.height] = [video.videoWidth, video.videoHeight];
  still.getContext('2d')?.drawImage(video, 0, 0);
  still.style.cssText = video.style.cssText;
  video.replaceWith(still);
}
