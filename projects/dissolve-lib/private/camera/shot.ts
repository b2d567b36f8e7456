import { InjectionToken, type WritableSignal } from '@angular/core';
import type { Pace } from '../base/pace';
import type { Plan } from './geometry';
import type { KenBurnsOptions } from './options';

/** One appearance of a slide. */
export interface Take extends Pace {
  /** How many slides were shown before it. */
  readonly turn: number;
  /** How long until it starts to show, in ms. */
  readonly delay: number;
}

/** All that one move needs to know. */
export interface Shot {
  readonly options: KenBurnsOptions;
  readonly take: Take;
  /** In place of the usual way to choose the two ends. */
  readonly plan?: Plan;
}

/** What a move in a slideshow's template has to do with its slide. */
export interface MovingSlide {
  /** `undefined` until the slide comes into view. */
  readonly take: () => Take | undefined;
  /** To be set, so that even an only slide gets a pause button. */
  readonly moves: WritableSignal<boolean>;
}

export const MOVING_SLIDE = /* @__PURE__ */ new InjectionToken<MovingSlide>('');

/** Firefox moves an upright picture in whole pixels, but one with this unseen tilt smoothly. */
export const FIREFOX_TILT = '-0.015deg';
export const IN_FIREFOX = '(-moz-appearance:none)';

/** Marks an element whose move was written by the server, and holds the name of that move. */
export const SERVER_MOVE = 'data-ken-burns';
