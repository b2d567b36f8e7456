import { canPlay, loadVideo } from 'dissolve-lib/engine/loading';
import { urlOf } from 'dissolve-lib/util';
import type { VideoSlide } from './video-slide';

/** Loads the first playable source of a slide, until it has a frame and some data to follow. */
export async function load(
  video: HTMLVideoElement,
  slide: VideoSlide,
  play: () => void,
): Promise<void> {
  for (const file of [...(slide.sources ?? []), { src: slide.src }]) {
    if (!canPlay(video, file)) continue;
    video.src = urlOf(file.src) ?? '';
    // A browser plays the sound of a file whose pictures it cannot decode, and reports no error.
    if ((await loadVideo(video, ['canplay'], play)) && video.videoWidth) return;
  }
  throw new Error('dissolve-lib: no source of the clip can be played.');
}

/** Frees the decoder and the connection, of which a browser has few. */
export function unload(video: HTMLVideoElement): void {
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
