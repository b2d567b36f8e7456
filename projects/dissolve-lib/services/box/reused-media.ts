import { MediaBlocker } from 'dissolve-lib/engine/layers';
import { elementsIn, hasSource } from 'dissolve-lib/util';

// Elements that are bound to `itemA` or `itemB` are reused.

/** Keeps a hidden track from playing. A clip later starts over, unless it was the user who started it. */
export function blockMedia(track: HTMLElement): MediaBlocker {
  const blocker = new MediaBlocker(track);
  for (const media of elementsIn(track)) {
    if (media instanceof HTMLMediaElement && media.played.length)
      blocker.rewind(media, media.autoplay || !(media.paused || media.controls));
  }
  return blocker;
}

/** They do not always start loading by themselves. */
export function reloadStaleMedia(track: HTMLElement): void {
  for (const media of elementsIn(track)) {
    // A single item that failed is retried on an element that already has its URL.
    const isBroken = media instanceof HTMLImageElement && media.complete && !media.naturalWidth;
    if (isBroken && hasSource(media)) media.setAttribute('src', media.getAttribute('src') ?? '');
    if (!(media instanceof HTMLVideoElement)) continue;
    const files = Array.from(media.querySelectorAll('source'), ({ src }) => src);
    // A `<video>` ignores a `<source>` that changes, and would show the previous item.
    if (media.currentSrc && !media.src && !files.includes(media.currentSrc)) media.load();
  }
}
