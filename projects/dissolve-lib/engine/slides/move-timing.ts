/** The timing that a Ken Burns move takes from its slideshow or service. */
export interface MoveTiming {
  /** The slide's whole time in view, in ms. */
  readonly duration: number;
  /** How long a first item stays once it has been revealed, in ms; `undefined` until then. */
  readonly timeLeft?: () => number | undefined;
  /** Whether autoplay is suspended. */
  readonly held: () => boolean;
  /** Whether `order: 'once'` has finished, which also stops a repeating move. */
  readonly finished?: () => boolean;
}
