import { InjectionToken, type WritableSignal } from '@angular/core';
import type { KenBurnsOptions, KenBurnsPlanner } from 'dissolve-lib/core';
import type { MoveTiming } from 'dissolve-lib/engine/slides';

/** The timing of one appearance of a slide. */
export interface Appearance extends MoveTiming {
  /** How many slides were shown before it. */
  readonly turn: number;
  /** How long until it starts to show, in ms. */
  readonly delay: number;
}

/** Everything that defines one Ken Burns move. */
export interface MoveSpec {
  readonly options: KenBurnsOptions;
  readonly appearance: Appearance;
  /** Replaces the default choice of the start and end views. */
  readonly planner?: KenBurnsPlanner;
}

/** Whether the slideshow or service has paused the move. */
export function isHeld({ options, appearance }: MoveSpec): boolean {
  return appearance.held() || (!!options.repeat && !!appearance.finished?.());
}

/** Connects a `kenBurns` directive in a slide's template to that slide. */
export interface MovingSlide {
  /** `undefined` until the slide comes into view. */
  readonly appearance: () => Appearance | undefined;
  /** Set by the directive, so that even a single slide gets a pause button. */
  readonly moves: WritableSignal<boolean>;
}

export const MOVING_SLIDE = /* @__PURE__ */ new InjectionToken<MovingSlide>('MOVING_SLIDE');

/** Firefox snaps an unrotated image to whole pixels. This invisible rotation makes it move smoothly. */
export const FIREFOX_TILT = '-0.015deg';
export const IN_FIREFOX = '(-moz-appearance:none)';

/** Marks an element whose move was written by the server, and holds the name of that move. */
export const SERVER_MOVE = 'data-ken-burns';
