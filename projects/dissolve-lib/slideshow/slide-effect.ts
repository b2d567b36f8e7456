import { type TransitionOptions, type Effect, toEffect } from 'dissolve-lib/engine/layers';
import { prefersReducedMotion } from 'dissolve-lib/util';
import type { SettingSignals } from './settings';

/**
 * The effect and the easing of a transition. `dragged` is how far the slides have moved already, in
 * px. `side` returns 1 if the new slide comes from the right, and forces a style recalculation.
 */
export function effectFor(
  settings: SettingSignals,
  dragged: number,
  side: () => number,
): Pick<TransitionOptions, 'effect' | 'easing'> {
  const isPlainFade = prefersReducedMotion() || (!settings.transitionDuration() && !dragged);
  const chosen = isPlainFade ? 'cross' : settings.effect();
  return {
    effect: chosen === 'slide' ? slideFrom(side(), dragged) : toEffect(chosen),
    easing: settings.easing() ?? (dragged ? 'cubic-bezier(.1,.8,.2,1)' : 'ease-in-out'),
  };
}

function slideFrom(side: number, dragged: number): Effect {
  // The slides overlap by a pixel, or the background would show between them.
  const shift = (widths: number, px: number): string =>
    `translateX(calc(${100 * widths}% + ${px - widths}px))`;
  return {
    enter: { transform: [shift(side, dragged), shift(0, 0)] },
    leave: { transform: [shift(0, dragged), shift(-side, 0)] },
  };
}
