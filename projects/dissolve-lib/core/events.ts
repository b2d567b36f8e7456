/** What set a transition off. */
export type DissolveCause = 'timer' | 'api' | 'control' | 'keyboard' | 'swipe' | 'slides';

/**
 * Why the show is standing still. It goes on once no reason is left. `'drag'` is the visitor's hand:
 * a press, a drag, or a picture that is zoomed into.
 */
export type HoldReason = 'paused' | 'hover' | 'drag' | 'hidden' | 'offscreen';

/** Why a slide was passed over: its picture failed, took too long, or it is no slide at all. */
export type SlideErrorReason = 'error' | 'timeout' | 'invalid';

/** A transition began or ended. Every start has exactly one end, with the same fields. */
export interface DissolveTransitionEvent {
  readonly type: 'dissolveStart' | 'dissolveEnd';
  readonly from: number;
  readonly to: number;
  readonly cause: DissolveCause;
}

/** A slide could not be shown. It is tried again on a later lap. */
export interface SlideErrorEvent<T = unknown> {
  readonly type: 'slideError';
  readonly index: number;
  readonly slide: T;
  readonly reason: SlideErrorReason;
}

/** With `order: 'once'`, the last slide has come into view. */
export interface DissolveFinishedEvent {
  readonly type: 'finished';
}

/** `held` lists the reasons in force whenever they change; `resumed` comes when none is left. */
export interface DissolveHoldEvent {
  readonly type: 'held' | 'resumed';
  readonly reasons: readonly HoldReason[];
}

/** Everything that `events$` emits. */
export type DissolveEvent<T = unknown> =
  DissolveTransitionEvent | SlideErrorEvent<T> | DissolveFinishedEvent | DissolveHoldEvent;
