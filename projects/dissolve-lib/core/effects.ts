/** The built-in transitions between slides. */
export type DissolveEffect = 'cross' | 'sequence' | 'slide';

/** An effect of your own. Each list of keyframes is played over one fade. */
export interface CustomEffect {
  /** Keyframes for the incoming view. */
  readonly enter: Keyframe[];
  /** Keyframes for the outgoing view. Default: it stays fully visible beneath the new one. */
  readonly leave?: Keyframe[];
  /**
   * Set it if `leave` removes exactly what `enter` adds. The two views are then blended additively
   * instead of stacked, so the background does not show through. Default: `false`.
   */
  readonly additive?: boolean;
}
