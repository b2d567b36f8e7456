import type { DissolveCause } from 'dissolve-lib/core';
import type { TrackBy } from 'dissolve-lib/util';
import type { Readiness } from './slide-states';
import type { Step } from './play-order';

/** Describes one slide change to the renderer. */
export interface SlideChange {
  /** Which way the slides travel. */
  readonly step: Step;
  readonly cause: DissolveCause;
  /** Tells the player that the transition has ended. */
  readonly done: () => void;
}

/** The app's options of these names. */
export interface PlayerOptions<T> {
  readonly autoplay: boolean;
  readonly waitOnLast: boolean;
  readonly trackBy?: TrackBy<T>;
}

/** The app's template, as rendered for the visible slide. */
export interface ShownView {
  /** Whether only its elements are left, so that it has to be replaced. */
  readonly isDestroyed: boolean;
  /** Whether a new view of the same item would lose the focus or an answer. */
  readonly hasUserState: boolean;
}

/** Puts the player's slides on the screen. It may call any callback synchronously. */
export interface Renderer<T> {
  /**
   * Loads a slide while hidden, replacing any earlier preload. With `again` it is the slide that is
   * already preloading, though its item or its index may have changed.
   */
  preload(item: T, index: number, ready: (readiness?: Readiness) => void, again: boolean): void;
  /** Drops the preloaded slide. */
  cancelPreload(): void;
  /** Shows the preloaded slide, at once if there is no `change`. */
  show(change?: SlideChange): void;
  /** Stops any transition and shows nothing. */
  clear(): void;
  /** How long the visible slide stays, in ms. */
  interval(): number;
  /** Whether the visible slide is still loading or fading in. Its interval starts after that. */
  revealing?(): boolean;
  options(): PlayerOptions<T>;
  /** Whether the user is using the visible slide, so that the timer must not replace it. */
  isShownInUse?(): boolean;
  shownView?(): ShownView | undefined;
  /** The index of a server-rendered slide that is still visible, though the player has skipped it. */
  prerendered?(): number | undefined;
  /** The app's list, if that has been changed in place. */
  changedList?(): readonly T[] | undefined;
  /** Called whenever the player's state may have changed. */
  update(): void;
}
