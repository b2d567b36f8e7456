import type { Signal } from '@angular/core';
import type { Observable } from 'rxjs';
import type { HoldReason } from './events';

/** `'cued'` means rendered but hidden, so that it can load before its turn. */
export type DissolveSlideState = 'cued' | 'entering' | 'shown' | 'leaving';

/**
 * A slide, each time it is shown, for content with its own timing. A slide's template reads it as
 * `let-slide="slide"`, and a component inside that injects it.
 */
export abstract class DissolveSlideRef {
  /** Whether the slide is waiting for its turn, coming in, in view or leaving. */
  abstract readonly state: Signal<DissolveSlideState>;
  /** The reasons why autoplay is paused. */
  abstract readonly holds: Signal<readonly HoldReason[]>;

  /**
   * Delays the slide's transition until `ready` resolves or emits. Call it while the slide is first
   * rendered. A failure, or `loadTimeout`, is a `slideError`.
   */
  abstract readyWhen(ready: PromiseLike<unknown> | Observable<unknown>): void;

  /** Stops autoplay from leaving the slide until the returned function is called. */
  abstract keep(): () => void;

  /** Ends its interval early. Pauses and `keep()` still apply. */
  abstract finish(): void;
}
