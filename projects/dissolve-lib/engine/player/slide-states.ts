import type { LoadedItem } from './loaded-item';
import type { Position, Step } from './play-order';

/** What the renderer can show. A placeholder is enough only for a slide that was requested. */
export type Readiness = 'loaded' | 'placeholder';

/** The slide that is being preloaded. */
export interface NextSlide<T = unknown> {
  position: Position;
  /** The direction of travel that led to it. */
  readonly step: Step;
  /** One that is `'postponed'` waits until `Player.loadNext()`. */
  state: 'postponed' | 'loading' | Readiness;
  /** Set once the renderer has been asked for it. */
  item?: LoadedItem<T>;
  /** Whether its item was removed from the list while it loaded. */
  removed?: boolean;
}

/** The slide in view or coming into view. */
export interface ShownSlide<T> {
  position: Position;
  readonly item: LoadedItem<T>;
  /** The last index that it had in a list. */
  index: number;
  /** Unless it is `'current'`, it has to be replaced: by its own item, or by the one in its place. */
  state: 'current' | 'outdated' | 'removed';
  /** Whether nobody has seen it, so that it needs no transition. */
  unseen?: boolean;
}

/** What to load in place of a next slide that has failed. */
export interface Alternative<T> {
  readonly next: NextSlide<T> | undefined;
  /** Whether the request is dropped, and the timer restarts on the visible slide. */
  readonly givesUp?: boolean;
}

export function isReady(slide: Pick<NextSlide, 'state'> | undefined): boolean {
  return slide?.state === 'loaded' || slide?.state === 'placeholder';
}
