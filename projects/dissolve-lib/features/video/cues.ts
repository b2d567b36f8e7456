import { clamp } from 'dissolve-lib/util';

/** Moves a clip's text cues clear of the slideshow's controls, which CSS cannot do. */
export function raiseCues(video: HTMLVideoElement): void {
  if (CSS.supports('selector(::-webkit-media-text-track-container)')) return;
  const clearance = parseFloat(getComputedStyle(video).scrollMarginBottom);
  if (!clearance || !video.offsetHeight) return;
  for (const track of Array.from(video.textTracks)) {
    for (const cue of Array.from(track.cues ?? []) as VTTCue[]) {
      // Leave a cue that its author has positioned.
      if (cue.line !== 'auto') continue;
      cue.snapToLines = false;
      cue.lineAlign = 'end';
      cue.line = clamp(100 * (1 - clearance / video.offsetHeight), 0, 100);
    }
  }
}
