import type { Settings } from './options';

/** The class of the track that shows or is coming in, and that of the other. */
export type Pose = readonly [front: string, back: string];

/** Worn by B while A fades on top of it. No event is sent for it. */
export const UNDER = 'da-under';

/** All that tells one kind of dissolve from another. */
export interface FadeClasses {
  readonly rest: Pose;
  /** The poses of a transition, each of which lasts one fade. */
  fades(fadeIn: string, fadeOut: string, toA: boolean): Pose[];
  /** How long one fade lasts, in ms. */
  fadeTime(settings: Settings): number;
}
