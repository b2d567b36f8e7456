import type { ShownView } from 'dissolve-lib/engine/player';
import type { ItemAppearance, TrackState } from './track';

/** One fade of a transition. A cross dissolve has one, and a sequence two. */
export interface Fade {
  /** In ms. */
  readonly duration: number;
  /** Call it when the fade has ended. */
  readonly end: () => void;
}

/** What a service knows of its boxes. `DissolveTracks` brings the code, so other apps don't bundle it. */
export interface Boxes {
  /** The visible item, if it was not preloaded. */
  readonly initialItem: {
    /** Load it before the next item. */
    readonly loading: boolean;
    /** It is loading or fading in. Its interval begins after that. */
    readonly revealing: boolean;
  };
  /** For items that stay until their clip has ended. Each is `undefined` for the default time. */
  readonly clipTimer: {
    /** What to set the player's timer to, in ms. */
    readonly interval: number | undefined;
    /** The length of an item's clip, in ms. */
    lengthOf(appearance: ItemAppearance<unknown>): number | undefined;
  };
  /** Whether no box has been rendered yet, so that there is nothing to fade from. */
  readonly isNew: boolean;
  /** Whether the user is pressing the visible item, has opened something in it, or is playing it. */
  readonly inUse: boolean;
  readonly shownView: ShownView | undefined;
  /** Calls back once the next item is rendered on its track and has loaded. */
  preload(ready: () => void): void;
  /** Called before a fade is rendered. Returns whether it will end the fade; otherwise a timer does. */
  takeFade(fade: Fade): boolean;
  /** Called with the tracks that are about to be rendered. It changes `extraClasses` and `isListed`. */
  update(itemA: TrackState<unknown>, itemB: TrackState<unknown>): void;
}
