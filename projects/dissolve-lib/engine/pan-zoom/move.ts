import { InjectionToken, type WritableSignal } from '@angular/core';
import type { KenBurnsOptions, KenBurnsPlanner } from 'dissolve-lib/core';
import type { MoveTiming } from 'dissolve-lib/engine/slides';

/** When one appearance of a slide is in view. */
export interface Appearance extends MoveTiming {
  /** How many slides were shown before it. */
  readonly turn: number;
  /** How long until it starts to show, in ms. */
  readonly delay: number;
}

/** All that a camera needs to know about one move. */
export interface MoveSpec {
  readonly options: KenBurnsOptions;
  readonly appearance: Appearance;
  /** In place of the usual way to choose the two ends. */
  readonly planner?: KenBurnsPlanner;
}

/** Whether the show round a move has it stand still. */
export function isHeld({ options, appearance }: MoveSpec): boolean {
  return appearance.held() || (!!options.repeat && !!appearance.finished?.());
}

/** What a move in a slideshow's template has to do with its slide. */
export interface MovingSlide {
  /** `undefined` until the slide comes into view. */
  readonly appearance: () => Appearance | undefined;
  /** To be set, so that even an only slide gets a pause button. */
  readonly moves: WritableSignal<boolean>;
}

export const MOVING_SLIDE = /* @__PURE__ */ new InjectionToken<MovingSlide>('MOVING_SLIDE');

/** Firefox moves an upright picture in whole pixels, but one with this unseen tilt smoothly. */
export const FIREFOX_TILT = '-0.015deg';
export const IN_FIREFOX = '(-moz-appearance:none)';

/** Marks an element whose move was written by the server, and holds the name of that move. */
export const SERVER_MOVE = 'data-ken-burns';
