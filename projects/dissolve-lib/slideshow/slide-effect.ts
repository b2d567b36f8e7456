import { type Change, type Effect, FADES } from 'dissolve-lib/engine/layers';
import type { SettingSignals } from './settings';

/** All that decides how one slide gives way to the next. */
export interface Circumstances extends Pick<Change, 'opaque' | 'paintsLate' | 'glide'> {
  readonly settings: SettingSignals;
  readonly reducedMotion: boolean;
  /** How long one fade lasts, in ms. */
  readonly duration: number;
  /** How far a finger has taken the slides already, in px. */
  readonly dragged: number;
  /** The side that a sliding picture comes from: 1 is the right. It forces a style. */
  readonly side: () => number;
}

export function changeFor({ settings, dragged, side, ...change }: Circumstances): Change {
  const isPlainFade = change.reducedMotion || (!change.duration && !dragged);
  const chosen = isPlainFade ? 'cross' : settings.effect();
  const easing = settings.easing() ?? (dragged ? 'cubic-bezier(.1,.8,.2,1)' : 'ease-in-out');
  if (chosen === 'slide') return { ...change, easing, effect: slideFrom(side(), dragged) };
  return { ...change, easing, effect: typeof chosen === 'string' ? FADES[chosen] : chosen };
}

function slideFrom(side: number, dragged: number): Effect {
  // The slides overlap by a pixel, or the backdrop would glint through their seam.
  const shift = (widths: number, px: number): string =>
    `translateX(calc(${100 * widths}% + ${px - widths}px))`;
  return {
    enter: { transform: [shift(side, dragged), shift(0, 0)] },
    leave: { transform: [shift(0, dragged), shift(-side, 0)] },
  };
}
