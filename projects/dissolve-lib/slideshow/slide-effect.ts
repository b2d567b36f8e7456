import { type TransitionOptions, type Effect, toEffect } from 'dissolve-lib/engine/layers';
import { type Frames, prefersReducedMotion } from 'dissolve-lib/util';
import type { SettingSignals } from './settings';

/** A slide that a finger has let go is already moving. */
const QUICK_START = 'cubic-bezier(.1,.8,.2,1)';

/** `side` returns 1 if the new slide comes from the right, and forces a style recalculation. */
export function effectFor(
  settings: SettingSignals,
  side: () => number,
): Pick<TransitionOptions, 'effect' | 'easing'> {
  const isPlainFade = prefersReducedMotion() || !settings.transitionDuration();
  const chosen = isPlainFade ? 'cross' : settings.effect();
  const easing = settings.easing();
  return {
    effect: chosen === 'slide' ? slideFrom(side(), easing ?? QUICK_START) : toEffect(chosen),
    easing: easing ?? 'ease-in-out',
  };
}

function slideFrom(side: number, releaseEasing: string): Effect {
  // The slides overlap by a pixel, or the background would show between them.
  const shift = (widths: number): string => `translateX(calc(${100 * widths}% - ${widths}px))`;
  const framesFrom = (share: number): Frames[] =>
    [side, 0].map((start) => ({ transform: [shift(start - side * share), shift(start - side)] }));
  const [enter, leave] = framesFrom(0);
  const release: Effect['release'] = (animations, share) =>
    framesFrom(share).forEach((frames, at) => {
      const effect = animations[at].effect as KeyframeEffect;
      effect.setKeyframes(frames);
      effect.updateTiming({ easing: releaseEasing });
      animations[at].currentTime = 0;
    });
  return { enter, leave, release };
}
