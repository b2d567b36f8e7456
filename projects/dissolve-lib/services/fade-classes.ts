import type { Settings } from './options';

/** The class of the visible or incoming track, and that of the other. */
export type ClassPair = readonly [front: string, back: string];

/** B's class while A fades on top of it. No event is sent for it. */
export const UNDER = 'da-under';

/** What differs between a cross dissolve and a sequence. */
export interface FadeClasses {
  readonly idle: ClassPair;
  /** The classes for each fade of a transition. */
  fades(fadeIn: string, fadeOut: string, toA: boolean): ClassPair[];
  /** How long one fade lasts, in ms. */
  fadeTime(settings: Settings): number;
}
