import { ifNoFrameComes } from 'dissolve-lib/engine/loading';
import { urlOf } from 'dissolve-lib/util';
import type { VideoSlide } from './video-slide';

/** Loads the first playable source of a slide, until it has a frame and some data to follow. */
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
    video.oncanplay = () => {
      // A browser plays the sound of a file whose pictures it cannot decode, and reports no error.
      if (!video.videoWidth) return tryNext();
      video.onerror = video.oncanplay = null;
      resolve();
    };
    video.onsuspend = () => ifNoFrameComes(video, () => video.src && play());
    tryNext();
  });
}

/** Frees the decoder and the connection, of which a browser has few. */
export function unload(video: HTMLVideoElement): void {
  video.onerror = video.oncanplay = video.onsuspend = null;
  video.pause();
  video.removeAttribute('src');
  video.load();
}

/** Replaces a clip with a canvas that shows its current frame. */
export function replaceWithCanvas(video: HTMLVideoElement): void {
  const canvas = document.createElement('canvas');
  canvas.width = video.videoWidth;
  canvas.height = video.videoHeight;
  canvas.getContext('2d')?.drawImage(video, 0, 0);
  canvas.style.cssText = video.style.cssText;
  video.replaceWith(canvas);
}
