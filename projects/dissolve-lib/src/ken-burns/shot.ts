import { InjectionToken } from '@angular/core';
import type { Pace } from '../playback/pace';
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
}

/** In a slideshow's template: the slide's take, which is `undefined` until it comes into view. */
export const SLIDE_TAKE = /* @__PURE__ */ new InjectionToken<() => Take | undefined>('');

/** Firefox moves an upright picture in whole pixels, but one with this unseen tilt smoothly. */
export const FIREFOX_TILT = '-0.015deg';
export const IN_FIREFOX = '(-moz-appearance:none)';

/** Marks an element whose move was written by the server, and holds the name of that move. */
export const SERVER_MOVE = 'data-ken-burns';
