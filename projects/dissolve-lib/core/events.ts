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
  /** Whether the transition began or ended. */
  readonly type: 'dissolveStart' | 'dissolveEnd';
  /** The index of the slide that leaves. */
  readonly from: number;
  /** The index of the slide that comes in. */
  readonly to: number;
  /** What asked for the transition. */
  readonly cause: DissolveCause;
}

/** A slide could not be shown. It is tried again on a later pass through the list. */
export interface SlideErrorEvent<T = unknown> {
  /** Tells it from the other events. */
  readonly type: 'slideError';
  /** The slide's index in the list. */
  readonly index: number;
  /** The item of the list, as it was given. */
  readonly slide: T;
  /** Why it could not be shown. */
  readonly reason: SlideErrorReason;
}

/** With `order: 'once'`, the last slide has been shown. */
export interface DissolveFinishedEvent {
  /** Tells it from the other events. */
  readonly type: 'finished';
}

/** `held` lists the current pause reasons whenever they change; `resumed` is sent when none is left. */
export interface DissolveHoldEvent {
  /** Whether autoplay is stopped, or goes on. */
  readonly type: 'held' | 'resumed';
  /** Why it is stopped. Empty for `resumed`. */
  readonly reasons: readonly HoldReason[];
}

/** Everything that `events$` emits. */
export type DissolveEvent<T = unknown> =
  DissolveTransitionEvent | SlideErrorEvent<T> | DissolveFinishedEvent | DissolveHoldEvent;
