import type { DissolveSize } from 'dissolve-lib/core';
import { type Frames, nextMicrotask, sideOf } from 'dissolve-lib/util';
import type { Resize } from './transition';

/** Browsers round lengths down, which could wrap the last word of a line. In px. */
const ROUNDING_MARGIN = 0.05;
/** An inset for an edge that must not clip. */
const UNCLIPPED = '-100vmax';

/** An element's width and height, ignoring transforms. It forces a layout. */
export function sizeOf(element: Element): DissolveSize {
  const { width, height } = getComputedStyle(element);
  return { width: parseFloat(width) || 0, height: parseFloat(height) || 0 };
}

/** Measures a layer now, and returns a function that animates the box from that size. */
export function resizeFrom(layer: Element): Resize {
  const from = sizeOf(layer);
  return (outgoing, incoming, play) => animateSize(outgoing, incoming, from, play);
}

/** Keyframes that take an element from one size to another, if the two differ. */
export function resizeKeyframes(
  from: DissolveSize,
  to: DissolveSize,
): Record<string, string[]> | undefined {
  const frames = (['width', 'height'] as const)
    .filter((length) => Math.abs(from[length] - to[length]) > 0.5)
    .map((length) => [length, [`${from[length]}px`, `${to[length]}px`]]);
  return frames.length ? { ...Object.fromEntries(frames), overflow: ['clip', 'clip'] } : undefined;
}

/**
 * Animates the parent of two layers from the size `from` to that of the new layer. Each keeps its
 * own size, and a margin makes up the difference, so a size that the app has set is not changed.
 */
async function animateSize(
  outgoing: HTMLElement,
  incoming: HTMLElement,
  from: DissolveSize,
  play: (element: Element, frames: Frames) => void,
): Promise<void> {
  // All resizes that start together read first and then write, so they cost one layout.
  await nextMicrotask();
  const to = sizeOf(incoming);
  const endSide = sideOf(incoming, 1);
  await nextMicrotask();

  const frames: Record<string, string[]> = {};
  const addLength = (length: keyof DissolveSize, margin: string): boolean => {
    if (from[length] === to[length]) return false;
    const size = `${to[length] + ROUNDING_MARGIN}px`;
    outgoing.style[length] = `${from[length] + ROUNDING_MARGIN}px`;
    frames[length] = [size, size];
    frames[margin] = [`${from[length] - to[length]}px`, '0px'];
    return true;
  };
  const widens = addLength('width', 'marginInlineEnd');
  const grows = addLength('height', 'marginBottom');
  if (!widens && !grows) return;

  // Clip only the edges that move, so that a shadow along the others stays visible.
  const edge = (moves: boolean): string => (moves ? '0px' : UNCLIPPED);
  const clip = `inset(${UNCLIPPED} ${edge(widens && endSide > 0)} ${edge(grows)} ${edge(widens && endSide < 0)})`;
  play(incoming, frames);
  play(incoming.parentElement!, { clipPath: [clip, clip] });
}
