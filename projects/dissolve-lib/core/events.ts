/** What triggered a transition. */
export type DissolveCause = 'timer' | 'api' | 'control' | 'keyboard' | 'swipe' | 'slides';

/**
 * Why autoplay is paused. It resumes once no reason is left. `'drag'` covers a press, a drag, and a
 * picture that is zoomed in.
 */
export type HoldReason = 'paused' | 'hover' | 'drag' | 'hidden' | 'offscreen';

/** Why a slide was skipped: its picture failed, it timed out, or the item is not a valid slide. */
export type SlideErrorReason = 'error' | 'timeout' | 'invalid';

/** A transition began or ended. Every start has exactly one end, with the same fields. */
export interface DissolveTransitionEvent {
  readonly type: 'dissolveStart' | 'dissolveEnd';
  readonly from: number;
  readonly to: number;
  readonly cause: DissolveCause;
}

/** A slide could not be shown. It is tried again on a later pass through the list. */
export interface SlideErrorEvent<T = unknown> {
  readonly type: 'slideError';
  readonly index: number;
  readonly slide: T;
  readonly reason: SlideErrorReason;
}

/** With `order: 'once'`, the last slide has been shown. */
export interface DissolveFinishedEvent {
  readonly type: 'finished';
}

/** `held` lists the current pause reasons whenever they change; `resumed` is sent when none is left. */
export interface DissolveHoldEvent {
  readonly type: 'held' | 'resumed';
  readonly reasons: readonly HoldReason[];
}

/** Everything that `events$` emits. */
export type DissolveEvent<T = unknown> =
  DissolveTransitionEvent | SlideErrorEvent<T> | DissolveFinishedEvent | DissolveHoldEvent;
