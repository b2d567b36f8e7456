import type { CustomEffect } from 'dissolve-lib/core';
import { check, checkChoice } from 'dissolve-lib/util';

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
export const FADE_IN = { opacity: [0, 1] };

export const FADES = {
  cross: { enter: FADE_IN, leave: FADE_OUT, additive: true },
  sequence: { enter: FADE_IN, leave: FADE_OUT, inTurn: true },
} satisfies Record<string, Effect>;

/** The fields of a keyframe that do not keep the compositor from playing it. */
const PLAIN = /^(offset|easing|composite|opacity|transform|translate|scale|rotate)$/;

/** The longest fade under reduced motion, in ms. */
export const REDUCED_FADE = 200;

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

/**
 * Gives a fade an animation of its own. One with a blur in it is played by the main thread, and its
 * opacity would then lag behind that of the other layer, which the compositor plays: a flicker.
 */
export function opacityApart(frames: Frames): Frames[] {
  const properties = Array.isArray(frames) ? frames.flatMap(Object.keys) : [];
  const isMixed = properties.includes('opacity') && properties.some((name) => !PLAIN.test(name));
  if (!isMixed) return [frames];
  const fade: Keyframe[] = [];
  const rest: Keyframe[] = [];
  for (const frame of new KeyframeEffect(null, frames).getKeyframes()) {
    const { opacity, computedOffset: offset, easing, composite, ...others } = frame;
    if (opacity !== undefined) fade.push({ opacity, offset, easing, composite });
    rest.push({ ...others, offset, easing, composite });
  }
  return [fade, rest];
}

export function scales(frames: Frames): boolean {
  return (
    Array.isArray(frames) &&
    frames.some((frame) => /scale/.test(`${Object.keys(frame)} ${frame['transform']}`))
  );
}
