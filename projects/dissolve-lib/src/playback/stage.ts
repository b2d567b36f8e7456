import type { DissolveEvent } from './events';
import type { Step } from './order';

/** How one slide gives way to the next. */
export interface Transition {
  /** Which way the slides travel. */
  readonly step: Step;
  /** Tells the player that the new slide is at rest. */
  readonly done: () => void;
}

/** What the player asks of whoever puts slides on the screen. Every callback may come at once. */
export interface Stage<T> {
  /** Gets a slide ready out of sight, in place of any that was cued before. */
  cue(index: number, ready: () => void): void;
  /** Forgets the cued slide. */
  dropCue(): void;
  /** Brings the cued slide into view; without a transition, at once. */
  show(transition?: Transition): void;
  /** Stops any transition and shows nothing. */
  clear(): void;
  /** Whether an item of a new list is the same slide as one of the old. */
  same(a: T, b: T): boolean;
  /** How long a slide rests, in ms. */
  interval(item: T): number;
  /** The player's state may have changed. */
  update(): void;
  emit(event: DissolveEvent<T>): void;
}
