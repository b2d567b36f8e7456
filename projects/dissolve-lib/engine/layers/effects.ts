import type { CustomEffect } from 'dissolve-lib/core';
import { check, checkChoice, type Frames, platform } from 'dissolve-lib/util';

/** The keyframes of a transition between two layers. */
export interface Effect {
  readonly enter: Frames;
  readonly leave?: Frames;
  readonly additive?: boolean;
  /** Whether the new layer starts only after the old one has gone. */
  readonly sequential?: boolean;
  /** Whether `enter` scales the new layer. */
  readonly scales?: boolean;
  /** Splits keyframes into animations that run at the same time. */
  readonly split?: (frames: Frames) => Frames[];
  /** Changes the animations of `enter` and `leave` when a drag lets go of them at a share. */
  readonly release?: (animations: Animation[], share: number) => void;
}

export const FADE_OUT = { opacity: [1, 0] };
export const FADE_IN = { opacity: [0, 1] };

export const FADES = {
  cross: { enter: FADE_IN, leave: FADE_OUT, additive: true },
  sequence: { enter: FADE_IN, leave: FADE_OUT, sequential: true },
} satisfies Record<string, Effect>;

/** The keyframe fields that the compositor can animate. */
const COMPOSITED = /^(offset|easing|composite|opacity|transform|translate|scale|rotate)$/;

/** The effect for a name, or for an app's own keyframes. */
export function toEffect(chosen: keyof typeof FADES | CustomEffect): Effect {
  if (typeof chosen === 'string') return FADES[chosen];
  const scales = chosen.enter.some((frame) =>
    /scale/.test(`${Object.keys(frame)} ${frame['transform']}`),
  );
  return { ...chosen, scales, split: splitOpacity };
}

/** Accepts one of `names`, or keyframes that the browser can play. */
export function checkEffect<Name extends string>(
  value: Name | CustomEffect,
  names: readonly Name[],
): Name | CustomEffect {
  if (typeof value !== 'object') return checkChoice('effect', value, names);
  checkFrames('effect.enter', value.enter);
  if (value.leave) checkFrames('effect.leave', value.leave);
  return value;
}

/** Accepts keyframes that the browser can play. */
export function checkFrames(option: string, given: readonly Keyframe[]): Keyframe[] {
  const frames = given as Keyframe[];
  let valid =
    Array.isArray(frames) && frames.length > 0 && frames.every((one) => typeof one === 'object');
  try {
    // A browser drops unknown properties, which leaves the four fields that every keyframe has.
    valid &&=
      platform()
        .parseKeyframes(frames)
        ?.some((one) => Object.keys(one).length > 4) ?? true;
  } catch {
    valid = false;
  }
  check(valid, option, frames, 'keyframes such as [{ opacity: 0 }, { opacity: 1 }]');
  return frames;
}

/**
 * Moves opacity into an animation of its own. A blur runs on the main thread, and its opacity would
 * lag behind the other layer's, which runs on the compositor. That flickers.
 */
function splitOpacity(frames: Frames): Frames[] {
  const properties = Array.isArray(frames) ? frames.flatMap(Object.keys) : [];
  const isMixed =
    properties.includes('opacity') && properties.some((name) => !COMPOSITED.test(name));
  if (!isMixed) return [frames];
  const fade: Keyframe[] = [];
  const remainder: Keyframe[] = [];
  for (const frame of new KeyframeEffect(null, frames).getKeyframes()) {
    const { opacity, computedOffset: offset, easing, composite, ...others } = frame;
    if (opacity !== undefined) fade.push({ opacity, offset, easing, composite });
    remainder.push({ ...others, offset, easing, composite });
  }
  return [fade, remainder];
}
