import type { Signal } from '@angular/core';
import type { Observable, Subject } from 'rxjs';
import type {
  DissolveCause,
  DissolveEvent,
  DissolveOrder,
  DissolveProgress,
  HoldReason,
} from 'dissolve-lib/core';
import type { PlayerApi, Step } from 'dissolve-lib/engine/player';
import type { DeferredEmitter } from './deferred-emitter';
import type { SlidesView } from './slides-view';

/** What controls may read of the player, and the commands that a drag or a binding gives it. */
export type PlayerView = { readonly timer: { readonly elapsed: number } } & Pick<
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- it may play any items
  PlayerApi<any>,
  | 'items'
  | 'index'
  | 'options'
  | 'next'
  | 'pinned'
  | 'seeking'
  | 'transition'
  | 'startAt'
  | 'preloadNeighbour'
  | 'pin'
>;

/** The interface that keys, swipes and buttons use, whichever way the slides are rendered. */
export interface ControllerApi {
  readonly player: PlayerView;
  readonly emitter: DeferredEmitter;
  /** `undefined` for a service that has no box. */
  readonly view: Signal<SlidesView | undefined>;
  readonly events: Observable<DissolveEvent>;
  /** Emits whenever the player's state may have changed. */
  readonly updates: Observable<void>;
  /** For a press on play: autoplay resumes, though the mouse is still there. */
  readonly hoverEnds: Subject<void>;
  readonly count: Signal<number>;
  /** The slide in view or coming into view. */
  readonly index: Signal<number>;
  /** The slide that was last requested, which may still be loading; otherwise `index`. */
  readonly target: Signal<number>;
  readonly order: Signal<DissolveOrder>;
  /** Whether the timer is on, and has something to lead to. */
  readonly autoplays: Signal<boolean>;
  readonly paused: Signal<boolean>;
  readonly finished: Signal<boolean>;
  /** Whether it is paused or finished. */
  readonly stopped: Signal<boolean>;
  /** Whether a step is waiting for its slide to load. */
  readonly waiting: Signal<boolean>;
  /** It changes when the timer or the clip starts, stops or resumes. */
  readonly progress: Signal<DissolveProgress | undefined>;

  /** Resumes, or starts again from the first slide if it has finished. */
  play(cause: DissolveCause): void;
  pause(): void;
  /** Goes to the next or the previous slide. Quick calls add up. */
  step(step: Step, cause: DissolveCause): void;
  goTo(index: number, cause: DissolveCause): void;
  /** Suspends autoplay for a reason, until every `owner` that set the reason has cleared it. */
  hold(owner: unknown, reason: Exclude<HoldReason, 'paused'>, held: boolean): void;
  /** While a pointer is down, autoplay leaves the slide alone, even before that is a hold. */
  setPressed(pressed: boolean): void;
  /** While a drag wants to move the slides, its neighbour is rendered and a running transition is sped up. */
  setDragging(dragging: boolean): void;
  /** Pauses when the user starts to prefer reduced motion, however many boxes report that. */
  setReducedMotion(reduced: boolean): void;
}
