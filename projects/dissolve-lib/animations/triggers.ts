import {
  animate,
  type AnimationOptions,
  type AnimationStateMetadata,
  type AnimationStyleMetadata,
  type AnimationTriggerMetadata,
  keyframes,
  state,
  style,
  transition,
  trigger,
} from '@angular/animations';

const TIMING = '{{ duration }}ms linear';
const MAX_TIME = 2 ** 31 - 1;

/** The fraction of a slide's time on screen that it spends fading out, with the services' defaults. */
const LEAVING_SHARE = '21.4%';

/**
 * `[@crossDissolve]`, for both tracks of a `CrossDissolve`, B first. Only the upper track fades,
 * over an unfaded lower one, so the brightness holds.
 *
 * @param duration - In ms; `params: { duration }` in the binding wins. Default: 3000.
 */
export function crossDissolveTrigger(duration = 3000): AnimationTriggerMetadata {
  const options = withDuration(duration);
  const onUpper =
    (from: string, to: string) =>
    (fromState: string, toState: string, element?: Element): boolean =>
      fromState === from && toState === to && isUpperTrack(element);

  return trigger('crossDissolve', [
    ...restingStates(),
    transition(onUpper('hide', 'show'), fade(0, 1), options),
    transition(onUpper('show', 'hide'), fade(1, 0), options),
    transition('show <=> hide', fade(1, 1), options),
  ]);
}

/**
 * `[@sequenceDissolve]`, for both tracks of a `SequenceDissolve`.
 *
 * @param duration - Of one fade, in ms; `params: { duration }` in the binding wins. Default: 3000.
 */
export function sequenceDissolveTrigger(duration = 3000): AnimationTriggerMetadata {
  const options = withDuration(duration);
  return trigger('sequenceDissolve', [
    ...restingStates(),
    transition('hide => show', fade(0, 1), options),
    transition('show => hide', fade(1, 0), options),
  ]);
}

/**
 * `[@kenBurns]`, a zoom to 1.2 that starts each time its track is shown.
 *
 * @param duration - In ms; `params: { duration }` in the binding wins. Default: 14000, which is
 * the services' interval plus both fades.
 */
export function kenBurnsTrigger(duration = 14000): AnimationTriggerMetadata {
  const options = withDuration(duration);
  const zoom = (scale: number, offset?: number): AnimationStyleMetadata =>
    style({ transform: `scale(${scale})`, ...(offset !== undefined && { offset }) });

  // Angular starts each animation where it interrupted the last one. That continues the zoom during
  // the fade out, and a second keyframe resets it when the track is shown again.
  return trigger('kenBurns', [
    state('show, hide', zoom(1.2)),
    transition(
      '* => show',
      animate(TIMING, keyframes([zoom(1, 0), zoom(1, 1e-6), zoom(1.2, 1)])),
      options,
    ),
    transition('show => hide', animate(`${TIMING}(0, 1 ${LEAVING_SHARE}, 1)`, zoom(1.2)), options),
  ]);
}

function restingStates(): AnimationStateMetadata[] {
  return [
    state('show', style({ opacity: 1 })),
    state('hide', style({ opacity: 0, visibility: 'hidden' })),
  ];
}

function fade(from: number, to: number): Parameters<typeof transition>[1] {
  return [
    style({ opacity: from, visibility: 'inherit' }),
    animate(TIMING, style({ opacity: to, visibility: 'inherit' })),
  ];
}

/** Tracks come in pairs, and the second of a pair paints on top. */
function isUpperTrack(element: Element | undefined): boolean {
  const root = element?.getRootNode?.() as ParentNode | undefined;
  const tracks = Array.from(root?.querySelectorAll('.ng-trigger-crossDissolve') ?? []);
  return tracks.indexOf(element!) % 2 === 1;
}

function withDuration(duration: number): AnimationOptions {
  if (!(typeof duration === 'number' && duration >= 0 && duration <= MAX_TIME)) {
    const allowed = `a number from 0 to ${MAX_TIME}`;
    throw new Error(`dissolve-lib: duration must be ${allowed}, but is ${duration}.`);
  }
  return { params: { duration } };
}
