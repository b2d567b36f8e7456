import type { DissolveEvent } from '../../core/events';
import type { Step } from './order';

/** How one slide gives way to the next. */
export interface Handover {
  /** Which way the slides travel. */
  readonly step: Step;
  /** Tells the player that the new slide is at rest. */
  readonly done: () => void;
}

/** What the player asks of whoever puts slides on the screen. Every callback may come at once. */
export interface Stage<T> {
  /**
   * Gets a slide ready out of sight, in place of any that was cued before. With `again` it is the
   * one that is cued already, though its item or its index may be new.
   */
  cue(index: number, ready: () => void, again: boolean): void;
  /** The cued slide's turn has come, and it is still not ready. */
  remind?(): void;
  /** Forgets the cued slide. */
  dropCue(): void;
  /** Brings the cued slide into view; without a transition, at once. */
  show(transition?: Handover): void;
  /** Stops any transition and shows nothing. */
  clear(): void;
  /** How long the slide in view rests, in ms. */
  interval(): number;
  /** Whether the slide in view has asked that the timer leave it there. */
  kept?(): boolean;
  /** The index of a slide that a server put in view, and that the player has passed by. */
  prerendered?(): number | undefined;
  /** The player's state may have changed. */
  update(): void;
  emit(event: DissolveEvent<T>): void;
}
