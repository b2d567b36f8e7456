import type { Signal } from '@angular/core';
import type { Observable } from 'rxjs';
import type {
  DissolveCause,
  DissolveEvent,
  DissolveOrder,
  DissolveProgress,
  HoldReason,
} from 'dissolve-lib/core';
import type { Player, Step } from 'dissolve-lib/engine/player';
import type { DeferredEmitter } from './deferred-emitter';
import type { SlidesView } from './slides-view';

/** The interface that keys, swipes and buttons use, whichever way the slides are rendered. */
export interface ControllerApi {
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- it may play any items
  readonly player: Player<any>;
  readonly emitter: DeferredEmitter;
  /** `undefined` for a service that has no box. */
  readonly view: Signal<SlidesView | undefined>;
  readonly events: Observable<DissolveEvent>;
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
  /** Whether a pointer is down. Autoplay then leaves the slide alone, even before that is a hold. */
  pressed: boolean;
  /** Whether a drag is waiting to fade the slides, for which a running fade is sped up. */
  dragged: boolean;

  /** Resumes, or starts again from the first slide if it has finished. */
  play(cause: DissolveCause): void;
  pause(): void;
  /** Goes to the next or the previous slide. Quick calls add up. */
  step(step: Step, cause: DissolveCause): void;
  goTo(index: number, cause: DissolveCause): void;
  /** Suspends autoplay for a reason, until every `owner` that set the reason has cleared it. */
  hold(owner: unknown, reason: Exclude<HoldReason, 'paused'>, held: boolean): void;
}
