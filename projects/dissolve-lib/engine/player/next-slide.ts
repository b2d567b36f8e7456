import type { Place, Step } from './play-order';

/** The slide that comes next. */
export interface NextSlide {
  place: Place;
  /** The direction of travel that led to it. */
  readonly step: Step;
  /** What the stage has to show of it. A stand-in will do only for someone who has asked for it. */
  ready?: Readiness;
  /** Whether its item has left the list while it loaded. */
  delisted?: boolean;
  /** Whether the stage is not to hear of it until `Player.loadCue()`. */
  postponed?: boolean;
}

export type Readiness = 'whole' | 'stand-in';

/** Where to go in place of a cued slide that has failed. */
export interface Alternative {
  readonly cue: NextSlide | undefined;
  /** Whether the slide in view takes a new rest, since whoever asked cannot be served. */
  readonly givesUp?: boolean;
}
