import type { Signal } from '@angular/core';
import type { Observable } from 'rxjs';
import type { HoldReason } from './events';

/** `'cued'` is mounted out of sight. */
export type DissolveSlideState = 'cued' | 'entering' | 'shown' | 'leaving';

/**
 * One appearance of a slide, for content with a time of its own. A slide's template reads it as
 * `let-slide="slide"`, and a component inside that injects it.
 */
export abstract class DissolveSlideRef {
  abstract readonly state: Signal<DissolveSlideState>;
  /** The reasons for which the show stands still. */
  abstract readonly holds: Signal<readonly HoldReason[]>;

  /**
   * Keeps the slide from coming in before `ready` resolves or emits. Call it while the slide is
   * first rendered. A failure, or `loadTimeout`, is a `slideError`.
   */
  abstract readyWhen(ready: PromiseLike<unknown> | Observable<unknown>): void;

  /** The timer does not take the slide away until the returned function is called. */
  abstract keep(): () => void;

  /** Cuts its rest short. Holds, and `keep()`, still count. */
  abstract finish(): void;
}
