import { isUrl } from 'dissolve-lib/util';
import { canPlay, decodeUrl, hasFrame, loadVideo } from './media';

/** Whether a video shows something before it is played. */
export function hasPosterOrFrame(video: HTMLVideoElement): boolean {
  return isUrl(video.getAttribute('poster')) || loadsFrame(video);
}

/** Waits for a video's poster, or else for its first frame. Resolves to `false` if it has neither. */
export async function whenVideoVisible(video: HTMLVideoElement): Promise<boolean> {
  if (isUrl(video.getAttribute('poster')) && (await decodeUrl(video.poster))) return true;
  if (!loadsFrame(video) || video.error) return false;
  if (hasFrame(video)) return true;
  return new Promise((resolve) => {
    const play = (loaded: Promise<boolean>): unknown => playUntil(loaded, video).then(resolve);
    // A video that has loaded has no frame again while it seeks, as at the end of a loop.
    loadVideo(video, ['loadeddata', 'seeked'], play).then(resolve);
  });
}

/** Where even that is refused, only a video with controls is of any use. */
async function playUntil(loaded: Promise<boolean>, video: HTMLVideoElement): Promise<boolean> {
  const { muted } = video;
  video.muted = true;
  await Promise.race([loaded, video.play().catch(() => undefined)]);
  if (!video.autoplay) video.pause();
  video.muted = muted;
  return hasFrame(video) || (video.controls && !video.error);
}

function loadsFrame(video: HTMLVideoElement): boolean {
  if (video.preload === 'none' && !video.autoplay) return false;
  if (video.hasAttribute('src')) return isUrl(video.getAttribute('src'));
  return [...video.querySelectorAll('source')].some(
    (source) => isUrl(source.getAttribute('src')) && canPlay(video, source),
  );
}
