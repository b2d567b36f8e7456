import { isJpeg } from 'dissolve-lib/util';
import { FADE_IN, FADE_OUT, type Frames } from './effects';
import { quirks } from './quirks';
import type { Change } from './transition';

const CLEAR = 'rgba(0, 0, 0, 0)';
/** An element that may show round the one above it is gone, or is there, for all but this share of a fade. */
const RAMP = 0.06;

/** How two elements dissolve. The effect's `enter` is for the upper one, even if that is leaving. */
export interface Blend extends Pick<Change, 'effect' | 'opaque' | 'backing'> {
  readonly upper: HTMLElement;
  readonly lower: HTMLElement;
}

/**
 * Two half-faded elements let the backdrop through. To add them up is exact, but it would also add the
 * box's own background, which a slideshow keeps outside. So this looks at what there is.
 */
export function blendOf(outgoing: HTMLElement, incoming: HTMLElement, box: Element): Blend {
  const rises = liesAbove(incoming, outgoing);
  const [upper, lower] = rises ? [incoming, outgoing] : [outgoing, incoming];
  const [enter, leave] = rises ? [FADE_IN, FADE_OUT] : [FADE_OUT, FADE_IN];
  const over: Blend = { upper, lower, effect: { enter }, opaque: true };
  const style = getComputedStyle(upper);
  const pictures = [upper, ...upper.querySelectorAll('img,video')].filter((one) =>
    one.matches('img,video'),
  );
  const isCongruent = shareOf(lower, upper) > 0.999;

  const hidesLower = (picture: Element): boolean =>
    isJpeg((picture as HTMLImageElement).currentSrc) &&
    /cover|fill/.test(getComputedStyle(picture).objectFit) &&
    shareOf(lower, picture) > 0.999;
  if (isCongruent && (isOpaque(style.backgroundColor) || pictures.some(hidesLower))) return over;

  const backdrop = backdropOf(upper, lower, box);
  if (backdrop === CLEAR && !quirks().cannotAddUp)
    return { upper, lower, effect: { enter, leave, additive: true }, opaque: false };
  if (isCongruent && isOpaque(backdrop) && style.backgroundColor === CLEAR)
    return { ...over, backing: backdrop };

  // Nothing is exact here. A picture is best left unfaded beneath, while words barely overlap.
  const isPicture =
    style.backgroundImage !== 'none' || pictures.some((one) => shareOf(upper, one) > 0.5);
  const staying: Frames = rises
    ? { opacity: [1, 1, 0], offset: [0, 1 - RAMP, 1] }
    : { opacity: [0, 1, 1], offset: [0, RAMP, 1] };
  return { upper, lower, effect: { enter, leave: isPicture ? staying : leave }, opaque: false };
}

/** The plain colour that is painted in the box beneath two elements, or `''` if there may be more than that. */
function backdropOf(upper: HTMLElement, lower: HTMLElement, box: Element): string {
  if (upper.parentElement !== lower.parentElement) return '';
  for (let inner: Element = upper; inner !== box; inner = inner.parentElement!) {
    const parent = inner.parentElement!;
    const isBeneath = (other: Element): boolean =>
      other !== inner && other !== lower && liesAbove(inner, other) && shareOf(other, upper) > 0;
    const { backgroundColor, backgroundImage } = getComputedStyle(parent);
    const hasMore =
      backgroundImage !== 'none' || getComputedStyle(parent, '::before').content !== 'none';
    if (hasMore || [...parent.children].some(isBeneath)) return '';
    if (backgroundColor !== CLEAR) return backgroundColor;
  }
  return CLEAR;
}

function liesAbove(one: Element, other: Element): boolean {
  const levelOf = (element: Element): number => parseInt(getComputedStyle(element).zIndex) || 0;
  const comesLater = other.compareDocumentPosition(one) & Node.DOCUMENT_POSITION_FOLLOWING;
  return (levelOf(one) - levelOf(other) || comesLater) > 0;
}

/** How much of an element another one covers, from 0 to 1. */
function shareOf(element: Element, cover: Element): number {
  const [a, b] = [element, cover].map((one) => one.getBoundingClientRect());
  const across = Math.min(a.right, b.right) - Math.max(a.left, b.left);
  const down = Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top);
  return across > 0 && down > 0 ? (across * down) / (a.width * a.height) : 0;
}

/** For a computed colour, which names its alpha only if that is less than 1. */
function isOpaque(colour: string): boolean {
  return !!colour && !/^rgba|\//.test(colour);
}
