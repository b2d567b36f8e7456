import type { DissolveSize } from 'dissolve-lib/core';
import { prefersReducedMotion, sideOf, unmasked } from 'dissolve-lib/util';

/** Browsers round lengths down, which could wrap the last word of a line. In px. */
const ROUNDING_MARGIN = 0.05;
/** An inset for an edge that must not clip. */
const UNCLIPPED = '-100vmax';

type Length = keyof DissolveSize;
type Styles = Record<string, string[]>;

/** Measures the new size, and gives the keyframes that take the elements there. */
export type Resize = () => [HTMLElement, Styles][];

/**
 * Measures a box now, before its content changes. `outgoing` are the elements that will take up no space
 * afterwards. By default the box clips its content, which leaves its own border and shadow alone.
 */
export function resizeFrom(
  box: HTMLElement,
  outgoing: readonly HTMLElement[],
  clip: (changed: Length[]) => Styles = () => ({ overflow: ['clip', 'clip'] }),
): Resize {
  const from = measure(box);
  const widths = outgoing.map((element) => measure(element).width);
  return () => {
    const to = measureWithout(box, outgoing);
    const start = prefersReducedMotion() ? to : from;
    // A box that is not displayed has no size in px.
    const changed = (['width', 'height'] as const).filter(
      (length) =>
        from[length] !== to[length] && [from, to].every((size) => size[length].endsWith('px')),
    );
    if (!changed.length) return [];
    const frames = clip(changed);
    for (const length of changed) frames[length] = [start[length], to[length]];
    if (!frames['width']) return [[box, frames]];
    // The content keeps its own width, or its text would wrap again in every frame.
    return [
      [box, { ...frames, gridTemplateColumns: fixed(to.columns) }],
      ...outgoing.map((element, at): [HTMLElement, Styles] => [
        element,
        { width: fixed(widths[at]), maxWidth: fixed('none') },
      ]),
    ];
  };
}

/** For the parent of a stack's layers. Only the edges that move clip, so a shadow along the others stays. */
export function resizeLayersFrom(outgoing: HTMLElement): Resize {
  return resizeFrom(outgoing.parentElement!, [outgoing], (changed) => {
    const side = changed.includes('width') ? sideOf(outgoing, 1) : 0;
    const moving = [false, side > 0, changed.includes('height'), side < 0];
    return {
      clipPath: fixed(`inset(${moving.map((moves) => (moves ? 0 : UNCLIPPED)).join(' ')})`),
    };
  });
}

/** It ignores transforms, and forces a layout. */
function measure(element: Element): Record<Length | 'columns', string> {
  const { width, height, gridTemplateColumns: columns } = getComputedStyle(element);
  return { width, height, columns };
}

function measureWithout(
  box: HTMLElement,
  outgoing: readonly HTMLElement[],
): ReturnType<typeof measure> {
  const inFlow = outgoing.filter((one) => !/absolute|fixed/.test(getComputedStyle(one).position));
  const styles = inFlow.map((one) => unmasked(one).style);
  const positions = styles.map(({ position }) => position);
  for (const style of styles) style.position = 'absolute';
  const size = measure(box);
  styles.forEach((style, at) => (style.position = positions[at]));
  return size;
}

function fixed(value: string): string[] {
  const roundedUp = value.replace(/[\d.]+(?=px)/g, (px) => `${+px + ROUNDING_MARGIN}`);
  return [roundedUp, roundedUp];
}
