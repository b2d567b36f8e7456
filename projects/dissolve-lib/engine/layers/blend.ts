import { isJpeg } from 'dissolve-lib/util';
import { FADE_IN, FADE_OUT, type Frames } from './effects';
import { quirks } from './quirks';
import type { TransitionOptions } from './transition';

const TRANSPARENT = 'rgba(0, 0, 0, 0)';
/** Where the lower element shows around the upper one, it fades during this share of the fade. */
const RAMP = 0.06;

/** How two elements dissolve. The effect's `enter` is for the upper one, even if that is leaving. */
export interface Blend extends Pick<TransitionOptions, 'effect' | 'opaque' | 'background'> {
  readonly upper: HTMLElement;
  readonly lower: HTMLElement;
}

/**
 * Two half-faded elements let the backdrop through. Additive blending avoids that, but would also
 * add the box's own background. So the method depends on what is behind the two.
 */
export function blendOf(outgoing: HTMLElement, incoming: HTMLElement, box: Element): Blend {
  const incomingOnTop = paintsAbove(incoming, outgoing);
  const [upper, lower] = incomingOnTop ? [incoming, outgoing] : [outgoing, incoming];
  const [enter, leave] = incomingOnTop ? [FADE_IN, FADE_OUT] : [FADE_OUT, FADE_IN];
  const over: Blend = { upper, lower, effect: { enter }, opaque: true };
  const style = getComputedStyle(upper);
  const images = [upper, ...upper.querySelectorAll('img,video')].filter((one) =>
    one.matches('img,video'),
  );
  const coversLower = coveredShare(lower, upper) > 0.999;

  const hidesLower = (picture: Element): boolean =>
    isJpeg((picture as HTMLImageElement).currentSrc) &&
    /cover|fill/.test(getComputedStyle(picture).objectFit) &&
    coveredShare(lower, picture) > 0.999;
  if (coversLower && (isOpaque(style.backgroundColor) || images.some(hidesLower))) return over;

  const backdrop = backdropOf(upper, lower, box);
  if (backdrop === TRANSPARENT && !quirks().ignoresBlendMode)
    return { upper, lower, effect: { enter, leave, additive: true }, opaque: false };
  if (coversLower && isOpaque(backdrop) && style.backgroundColor === TRANSPARENT)
    return { ...over, background: backdrop };

  // No method is exact here. An image looks best unfaded underneath, and text barely overlaps.
  const isImage =
    style.backgroundImage !== 'none' || images.some((one) => coveredShare(upper, one) > 0.5);
  const staying: Frames = incomingOnTop
    ? { opacity: [1, 1, 0], offset: [0, 1 - RAMP, 1] }
    : { opacity: [0, 1, 1], offset: [0, RAMP, 1] };
  return { upper, lower, effect: { enter, leave: isImage ? staying : leave }, opaque: false };
}

/** The solid colour behind two elements inside the box, or `''` if there may be more than that. */
function backdropOf(upper: HTMLElement, lower: HTMLElement, box: Element): string {
  if (upper.parentElement !== lower.parentElement) return '';
  for (let inner: Element = upper; inner !== box; inner = inner.parentElement!) {
    const parent = inner.parentElement!;
    const isBeneath = (other: Element): boolean =>
      other !== inner &&
      other !== lower &&
      paintsAbove(inner, other) &&
      coveredShare(other, upper) > 0;
    const { backgroundColor, backgroundImage } = getComputedStyle(parent);
    const hasMore =
      backgroundImage !== 'none' || getComputedStyle(parent, '::before').content !== 'none';
    if (hasMore || [...parent.children].some(isBeneath)) return '';
    if (backgroundColor !== TRANSPARENT) return backgroundColor;
  }
  return TRANSPARENT;
}

function paintsAbove(one: Element, other: Element): boolean {
  const levelOf = (element: Element): number => parseInt(getComputedStyle(element).zIndex) || 0;
  const comesLater = other.compareDocumentPosition(one) & Node.DOCUMENT_POSITION_FOLLOWING;
  return (levelOf(one) - levelOf(other) || comesLater) > 0;
}

/** How much of an element another one covers, from 0 to 1. */
function coveredShare(element: Element, cover: Element): number {
  const [a, b] = [element, cover].map((one) => one.getBoundingClientRect());
  const across = Math.min(a.right, b.right) - Math.max(a.left, b.left);
  const down = Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top);
  return across > 0 && down > 0 ? (across * down) / (a.width * a.height) : 0;
}

/** Takes a computed colour, which has an alpha part only if that is less than 1. */
function isOpaque(colour: string): boolean {
  return !!colour && !/^rgba|\//.test(colour);
}
