/** The timing that a Ken Burns move takes from the show around it. */
export interface MoveTiming {
  /** The slide's whole time in view, in ms. */
  readonly duration: number;
  /** Whether the show is standing still. */
  readonly held: () => boolean;
  /** Whether the show has come to its end, which a move that repeats for ever has to obey. */
  readonly finished?: () => boolean;
}
