/** The built-in ways in which one slide gives way to the next. */
export type DissolveEffect = 'cross' | 'sequence' | 'slide';

/** An effect of your own. Each list of keyframes is played over one fade. */
export interface CustomEffect {
  /** For the view that comes. */
  readonly enter: Keyframe[];
  /** For the view that goes. Default: it stays whole beneath the new one. */
  readonly leave?: Keyframe[];
  /**
   * Says that `leave` takes away just what `enter` brings. The two views are then added up rather
   * than laid over one another, which keeps the backdrop out. Default: `false`.
   */
  readonly additive?: boolean;
}
