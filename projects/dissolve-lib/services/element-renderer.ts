import type { TrackName } from 'dissolve-lib/engine/slides';
import type { TrackState } from './track';

/** One fade of a transition. A cross dissolve has one, and a sequence two. */
export interface Fade {
  /** In ms. */
  readonly duration: number;
  /** Says that it is over. */
  readonly end: () => void;
}

/** What a service asks of whoever can see its elements. The box brings this code with it. */
export interface ElementRenderer {
  /** Whether the first item is still on its way into view. Its rest begins after that. */
  readonly arriving: boolean;
  /** Whether the first item is to have the link to itself. */
  readonly loading: boolean;
  /** Calls back once the cued item is on its track and can be shown. */
  cue(ready: () => void): void;
  /** A fade is about to be drawn. Gives whether it will end that, which a timer does otherwise. */
  takeFade(fade: Fade): boolean;
  /** Further classes for a track that is about to be drawn. */
  classesFor(track: TrackName, look: TrackState<unknown>): string;
  /** The player's state may have changed. */
  update(): void;
}
