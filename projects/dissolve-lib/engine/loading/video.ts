import { isUrl } from 'dissolve-lib/util';
import { decodeUrls, nextLoad } from './decode';

/** How long to wait for a first frame once the browser has suspended loading, in ms. */
const IDLE = 1000;

export function hasFrame(video: HTMLVideoElement): boolean {
  return video.readyState >= HTMLMediaElement.HAVE_CURRENT_DATA;
}

/** Call it on `suspend`. It calls back if no frame is going to load, as on iOS before `play()`. */
export function ifNoFrameComes(video: HTMLVideoElement, onIdle: () => void): void {
  const isIdle = (): boolean =>
    !hasFrame(video) && video.networkState === HTMLMediaElement.NETWORK_IDLE;
  if (hasFrame(video)) return;
  const timer = setTimeout(() => isIdle() && onIdle(), IDLE);
  // A video that has loaded has no frame again while it seeks, as at the end of a loop.
  nextLoad(video).then(() => clearTimeout(timer));
}

/** Whether a video shows something before it is played. */
export function hasPosterOrFrame(video: HTMLVideoElement): boolean {
  return isUrl(video.getAttribute('poster')) || loadsFrame(video);
}

/** Waits for a video's poster, or else for its first frame. Resolves to `false` if it has neither. */
export async function whenVideoVisible(video: HTMLVideoElement): Promise<boolean> {
  if (isUrl(video.getAttribute('poster')) && (await decodeUrls([video.poster]))) return true;
  if (!loadsFrame(video) || video.error) return false;
  if (hasFrame(video)) return true;
  return new Promise((resolve) => {
    const loaded = nextLoad(video);
    const onSuspend = (): void =>
      ifNoFrameComes(video, () => playUntil(loaded, video).then(resolve));
    video.addEventListener('suspend', onSuspend);
    onSuspend();
    loaded.then(resolve).then(() => video.removeEventListener('suspend', onSuspend));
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
    (source) =>
      isUrl(source.getAttribute('src')) &&
      (!source.type || video.canPlayType(source.type)) &&
      (!source.media || matchMedia(source.media).matches),
  );
}
