import type { Signal } from '@angular/core';
import type { DissolveCause, DissolveOrder, HoldReason } from 'dissolve-lib/core';
import type { Step } from 'dissolve-lib/engine/player';

/** The interface that keys, swipes and buttons use, whichever way the slides are rendered. */
export interface ControllerApi {
  readonly count: Signal<number>;
  /** The slide in view or coming into view. */
  readonly index: Signal<number>;
  /** The slide that was last requested, which may still be loading; otherwise `index`. */
  readonly target: Signal<number>;
  /** Whether it is paused, or an `order: 'once'` has finished. */
  readonly stopped: Signal<boolean>;
  readonly order: DissolveOrder;

  /** Resumes, or starts again from the first slide if it has finished. */
  play(cause: DissolveCause): void;
  pause(): void;
  /** Goes to the next or the previous slide. Quick calls add up. */
  step(step: Step, cause: DissolveCause): void;
  goTo(index: number, cause: DissolveCause): void;
  /** Suspends autoplay for a reason, until every `owner` that set the reason has cleared it. */
  hold(owner: unknown, reason: Exclude<HoldReason, 'paused'>, held: boolean): void;
}
