import type { Step } from 'dissolve-lib/engine/player';

/** A renderer's part in a swipe: it moves the slides with the pointer. */
export interface DragFollower {
  /** The pointer is `offset` px to the right of where it went down, heading for `step`. */
  move(offset: number, step: Step): void;
  /** The pointer was released. Calls `done` once the slides are back, unless a new drag began. */
  release(swiped: boolean, done: () => void): void;
}
