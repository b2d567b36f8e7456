import type { DissolveSize } from 'dissolve-lib/core';
import { nextMicrotask, sideOf } from 'dissolve-lib/util';
import type { Frames } from './effects';
import type { Glide } from './transition';

/** Browsers round a length down, which could push the last word of a line onto the next, in px. */
const SLACK = 0.05;
/** For an edge that is not to clip. */
const FAR = '-100vmax';

/** An element's width and height, whatever transform it is under. It forces a layout. */
export function sizeOf(element: Element): DissolveSize {
  const { width, height } = getComputedStyle(element);
  return { width: parseFloat(width) || 0, height: parseFloat(height) || 0 };
}

/** A glide from the size that a layer has now. */
export function glideFrom(layer: Element): Glide {
  const from = sizeOf(layer);
  return (outgoing, incoming, play) => glide(outgoing, incoming, from, play);
}

/** The frames that take a box itself from one size to another, if they differ. */
export function resizing(
  from: DissolveSize,
  to: DissolveSize,
): Record<string, string[]> | undefined {
  const frames = (['width', 'height'] as const)
    .filter((length) => Math.abs(from[length] - to[length]) > 0.5)
    .map((length) => [length, [`${from[length]}px`, `${to[length]}px`]]);
  return frames.length ? { ...Object.fromEntries(frames), overflow: ['clip', 'clip'] } : undefined;
}

/**
 * Takes the box round two layers from the size `from` to that of the new layer. Each keeps its own
 * size, and a margin makes up the difference, so a box whose size the app has set stays as it is.
 */
async function glide(
  outgoing: HTMLElement,
  incoming: HTMLElement,
  from: DissolveSize,
  play: (element: Element, frames: Frames) => void,
): Promise<void> {
  // Glides that begin together take these turns together, so that one layout serves them all.
  await nextMicrotask();
  const to = sizeOf(incoming);
  const endSide = sideOf(incoming, 1);
  await nextMicrotask();

  const frames: Record<string, string[]> = {};
  const resize = (length: keyof DissolveSize, margin: string): boolean => {
    if (from[length] === to[length]) return false;
    const size = `${to[length] + SLACK}px`;
    outgoing.style[length] = `${from[length] + SLACK}px`;
    frames[length] = [size, size];
    frames[margin] = [`${from[length] - to[length]}px`, '0px'];
    return true;
  };
  const widens = resize('width', 'marginInlineEnd');
  const grows = resize('height', 'marginBottom');
  if (!widens && !grows) return;

  // Only an edge that moves clips, so that a shadow round the others stays.
  const edge = (moves: boolean): string => (moves ? '0px' : FAR);
  const clip = `inset(${FAR} ${edge(widens && endSide > 0)} ${edge(grows)} ${edge(widens && endSide < 0)})`;
  play(incoming, frames);
  play(incoming.parentElement!, { clipPath: [clip, clip] });
}
