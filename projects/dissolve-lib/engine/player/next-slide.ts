import type { Position, Step } from './play-order';

/** The slide that is being preloaded. */
export interface NextSlide {
  position: Position;
  /** The direction of travel that led to it. */
  readonly step: Step;
  /** What the renderer can show. A placeholder is enough only for a slide that was requested. */
  ready?: Readiness;
  /** Whether its item was removed from the list while it loaded. */
  removed?: boolean;
  /** Whether loading waits until `Player.loadNext()`. */
  postponed?: boolean;
}

export type Readiness = 'loaded' | 'placeholder';

/** What to load in place of a next slide that has failed. */
export interface Alternative {
  readonly next: NextSlide | undefined;
  /** Whether the request is dropped, and the timer restarts on the visible slide. */
  readonly givesUp?: boolean;
}
