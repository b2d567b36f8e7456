import { check, checkChoice } from '../base/checks';

/** An effect of your own. Each list of keyframes is played over one fade. */
export interface CustomEffect {
  /** For the view that comes. */
  readonly enter: Keyframe[];
  /** For the view that goes. Default: it stays whole beneath the new one. */
  readonly leave?: Keyframe[];
  /**
   * Says that `leave` takes away just what `enter` brings. The two views are then added up rather
   * than laid over one another, which keeps the backdrop out. Default: `false`.
   */
  readonly additive?: boolean;
}

export type Frames = Keyframe[] | PropertyIndexedKeyframes;

/** How one layer gives way to another. */
export interface Effect {
  readonly enter: Frames;
  readonly leave?: Frames;
  readonly additive?: boolean;
  /** Whether the new one waits until the old one has gone. */
  readonly inTurn?: boolean;
}

export const FADE_OUT = { opacity: [1, 0] };
const FADE_IN = { opacity: [0, 1] };

export const FADES = {
  cross: { enter: FADE_IN, leave: FADE_OUT, additive: true },
  sequence: { enter: FADE_IN, leave: FADE_OUT, inTurn: true },
} satisfies Record<string, Effect>;

/** The longest fade under reduced motion, in ms. */
export const CALM_FADE = 200;

/** Lets one of `names` through, or keyframes that the browser can play. */
export function checkEffect<Name extends string>(
  value: Name | CustomEffect,
  names: readonly Name[],
): Name | CustomEffect {
  if (typeof value !== 'object') return checkChoice('effect', value, names);
  checkFrames('effect.enter', value.enter);
  if (value.leave) checkFrames('effect.leave', value.leave);
  return value;
}

function checkFrames(option: string, frames: Keyframe[]): void {
  let valid =
    Array.isArray(frames) && frames.length > 0 && frames.every((one) => typeof one === 'object');
  try {
    // A browser drops what it does not know, and leaves the four fields that every keyframe has.
    valid &&=
      !globalThis.KeyframeEffect ||
      new KeyframeEffect(null, frames).getKeyframes().some((one) => Object.keys(one).length > 4);
  } catch {
    valid = false;
  }
  check(valid, option, frames, 'keyframes such as [{ opacity: 0 }, { opacity: 1 }]');
}
