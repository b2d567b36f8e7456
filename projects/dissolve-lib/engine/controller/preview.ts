/** The transition to the next slide, before the player has started it. If it does, it goes on from here. */
export interface Preview {
  /** Its animations, of which a drag moves one after the other. */
  readonly parts: readonly { scrubTo(share: number): void }[];
  /** How far a pointer goes for all of it, in px. Default: the width of the carousel. */
  readonly width?: number;
  /** Hides the next slide again. */
  stop(): void;
}

/** Call it when the next slide is ready. It returns `undefined` if nothing can follow a drag just now. */
export type PreviewNext = () => Preview | undefined;
