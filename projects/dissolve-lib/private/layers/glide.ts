import type { Frames } from './effects';

const AXES = [
  ['width', 'marginInlineEnd', 'overflowX'],
  ['height', 'marginBottom', 'overflowY'],
] as const;

/** Browsers round a length down, which could push the last word of a line onto the next, in px. */
const SLACK = 0.05;

/** An element's width and height, whatever transform it is under. It forces a layout. */
export function sizeOf(element: Element): number[] {
  const style = getComputedStyle(element);
  return AXES.map(([length]) => parseFloat(style[length]) || 0);
}

/**
 * Takes the box round two layers from the size `from` to that of the new layer. Each keeps its own
 * size, and a margin makes up the difference, so a box whose size the app has set stays as it is.
 */
export async function glide(
  outgoing: HTMLElement,
  incoming: HTMLElement,
  from: number[],
  play: (element: Element, frames: Frames) => void,
): Promise<void> {
  // Glides that begin together take these turns together, so that one layout serves them all.
  await 0;
  const to = sizeOf(incoming);
  await 0;
  AXES.forEach(([length, margin, overflow], axis) => {
    if (from[axis] === to[axis]) return;
    const size = `${to[axis] + SLACK}px`;
    outgoing.style[length] = `${from[axis] + SLACK}px`;
    play(incoming, { [length]: [size, size], [margin]: [`${from[axis] - to[axis]}px`, '0px'] });
    play(incoming.parentElement!, { [overflow]: ['clip', 'clip'] });
  });
}
