import type { Step } from 'dissolve-lib/engine/player';

/** Makes the slides follow the pointer during a swipe. */
export interface DragFollower {
  /** The pointer is `offset` px to the right of where it went down, heading for `step`. */
  move(offset: number, step: Step): void;
  /** The pointer was released. Calls `done` once the slides are back, unless a new drag began. */
  release(swiped: boolean, done: () => void): void;
}

/** The fade to the next slide, before the player has started it. If it does, the fade goes on from here. */
export interface FadePreview {
  /** Shows it at a share of its length, from 0 to 1. */
  hold(share: number): void;
  /** Hides the next slide again. */
  stop(): void;
}
