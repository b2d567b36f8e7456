import type { DissolveCause, DissolveEvent } from 'dissolve-lib/core';
import type { Readiness } from './next-slide';
import type { Step } from './play-order';

/** How one slide gives way to the next. */
export interface Handover {
  /** Which way the slides travel. */
  readonly step: Step;
  readonly cause: DissolveCause;
  /** Tells the player that the new slide is at rest. */
  readonly done: () => void;
}

/** What the player asks of whoever puts slides on the screen. Every callback may come at once. */
export interface Renderer<T> {
  /**
   * Gets a slide ready out of sight, in place of any that was cued before. With `again` it is the
   * one that is cued already, though its item or its index may be new.
   */
  cue(index: number, ready: (readiness?: Readiness) => void, again: boolean): void;
  /** Forgets the cued slide. */
  dropCue(): void;
  /** Brings the cued slide into view; without a handover, at once. */
  show(handover?: Handover): void;
  /** Stops any transition and shows nothing. */
  clear(): void;
  /** How long the slide in view rests, in ms. */
  interval(): number;
  /** Whether the slide in view is still waiting for its picture. Its rest begins after that. */
  arriving?(): boolean;
  /** `false` for a show that has no timer. */
  autoplay?(): boolean;
  /** Whether the timer has to leave the slide in view there. */
  kept?(): boolean;
  /** The index of a slide that a server put in view, and that the player has passed by. */
  prerendered?(): number | undefined;
  /** The app's list, if that has been changed in place. */
  changedList?(): readonly T[] | undefined;
  /** The player's state may have changed. */
  update(): void;
  emit(event: DissolveEvent<T>): void;
}
