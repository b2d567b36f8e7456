import { type Frames, isJpeg, unmasked } from 'dissolve-lib/util';
import { quirks } from './quirks';
import type { TransitionOptions } from './transition';

const TRANSPARENT = 'rgba(0, 0, 0, 0)';
/** Where the lower element shows around the upper one, it fades during this share of the fade. */
const RAMP = 0.06;
/** How many straight parts stand for a curve. */
const CURVE_STEPS = 10;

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
  const [enter, leave] = [fadeOf(upper, incomingOnTop), fadeOf(lower, !incomingOnTop)];
  const [upperOpacity, lowerOpacity] = [upper, lower].map(opacityOf);
  const over: Blend = { upper, lower, effect: { enter }, opaque: true };
  const style = getComputedStyle(upper);
  const images = [upper, ...unmasked(upper).querySelectorAll('img,video')].filter((one) =>
    unmasked(one).matches('img,video'),
  );
  const coversLower = coveredShare(lower, upper) > 0.999;

  const hidesLower = (picture: Element): boolean =>
    isJpeg((picture as HTMLImageElement).currentSrc) &&
    /cover|fill/.test(getComputedStyle(picture).objectFit) &&
    coveredShare(lower, picture) > 0.999;
  const isSolid = coversLower && (isOpaque(style.backgroundColor) || images.some(hidesLower));
  if (isSolid && upperOpacity === 1) return over;

  const backdrop = backdropOf(upper, lower, box);
  if (backdrop === TRANSPARENT && !quirks().ignoresBlendMode)
    return { upper, lower, effect: { enter, leave, additive: true }, opaque: false };
  if (
    coversLower &&
    isOpaque(backdrop) &&
    style.backgroundColor === TRANSPARENT &&
    upperOpacity === 1
  )
    return { ...over, background: backdrop };

  // No method is exact here. An image looks best unfaded underneath, and text barely overlaps.
  const isImage =
    style.backgroundImage !== 'none' || images.some((one) => coveredShare(upper, one) > 0.5);
  const lowerFrames =
    isSolid || isImage ? underneath(upperOpacity, lowerOpacity, incomingOnTop) : leave;
  return { upper, lower, effect: { enter, leave: lowerFrames }, opaque: false };
}

/** A fade between nothing and the element's own opacity. */
export function fadeOf(element: Element, entering: boolean): Frames {
  const opacity = opacityOf(element);
  return { opacity: entering ? [0, opacity] : [opacity, 0] };
}

/** One that is hidden by its opacity is about to be shown. */
function opacityOf(element: Element): number {
  return Number(getComputedStyle(element).opacity) || 1;
}

/** The keyframes of the lower element that make up for what the upper one hides of it. */
function underneath(upper: number, lower: number, leaving: boolean): Frames {
  const shares =
    upper < 1
      ? Array.from({ length: CURVE_STEPS + 1 }, (_, step) => step / CURVE_STEPS)
      : [0, 1 - RAMP, 1];
  const frames = shares.map((share) => ({
    offset: leaving ? share : 1 - share,
    opacity: share < 1 ? (lower * (1 - share)) / (1 - upper * share) : 0,
  }));
  return leaving ? frames : frames.reverse();
}

/** The solid colour behind two elements inside the box, or `''` if there may be more than that. */
function backdropOf(upper: HTMLElement, lower: HTMLElement, box: Element): string {
  // Without a box of its own, it cannot keep the page's background out of a blend.
  if (getComputedStyle(box).display === 'contents') return '';
  if (unmasked(upper).parentElement !== unmasked(lower).parentElement) return '';
  for (let inner: Element = upper; inner !== box; inner = unmasked(inner).parentElement!) {
    const parent = unmasked(inner).parentElement!;
    const isBeneath = (other: Element): boolean =>
      other !== inner &&
      other !== lower &&
      paintsAbove(inner, other) &&
      coveredShare(other, upper) > 0;
    const { backgroundColor, backgroundImage } = getComputedStyle(parent);
    const hasMore =
      backgroundImage !== 'none' || getComputedStyle(parent, '::before').content !== 'none';
    if (hasMore || [...unmasked(parent).children].some(isBeneath)) return '';
    if (backgroundColor !== TRANSPARENT) return backgroundColor;
  }
  return TRANSPARENT;
}

function paintsAbove(one: Element, other: Element): boolean {
  const levelOf = (element: Element): number => parseInt(getComputedStyle(element).zIndex) || 0;
  const comesLater =
    unmasked(other).compareDocumentPosition(one) & Node.DOCUMENT_POSITION_FOLLOWING;
  return (levelOf(one) - levelOf(other) || comesLater) > 0;
}

/** How much of an element another one covers, from 0 to 1. */
function coveredShare(element: Element, cover: Element): number {
  const [a, b] = [element, cover].map((one) => unmasked(one).getBoundingClientRect());
  const across = Math.min(a.right, b.right) - Math.max(a.left, b.left);
  const down = Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top);
  return across > 0 && down > 0 ? (across * down) / (a.width * a.height) : 0;
}

/** Takes a computed colour, which has an alpha part only if that is less than 1. */
function isOpaque(colour: string): boolean {
  return !!colour && !/^rgba|\//.test(colour);
}
