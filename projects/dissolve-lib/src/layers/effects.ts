export const EFFECTS = ['cross', 'sequence', 'slide'] as const;

/** How one slide gives way to the next. */
export type DissolveEffect = (typeof EFFECTS)[number];

/** Everything that shapes one transition. */
export interface Change {
  readonly effect: DissolveEffect;
  /** Of one fade or slide, in ms. */
  readonly duration: number;
  readonly easing: string | undefined;
  /** Whether the new slide hides the old one wholly. */
  readonly covers: boolean;
  /** The new slide comes from the right (1) or the left (-1). */
  readonly side: number;
  /** How far a finger has dragged the slides already, in px. */
  readonly dragged: number;
}

/** What is left of a transition takes at most this long once another one is waiting, in ms. */
const HURRIED = 400;
/** Even a cut takes a frame, which Firefox and WebKit need to get a moving picture ready, in ms. */
const SHORTEST = 1;
/** WebKit may take longer still, so after a cut a covered slide stays beneath this long, in ms. */
const UNDERLAY = 80;

/** One transition between two elements, played by the compositor. */
export class Effect {
  readonly #animations: Animation[];
  readonly #incoming: HTMLElement;
  readonly #length: number;

  constructor(outgoing: HTMLElement, incoming: HTMLElement, change: Change, onEnd: () => void) {
    const { effect, covers, side, dragged } = change;
    const duration = Math.max(change.duration, SHORTEST);
    const easing = change.easing ?? (dragged ? 'cubic-bezier(.1,.8,.2,1)' : 'ease-in-out');
    const delay = effect === 'sequence' ? duration : 0;
    const endDelay = covers && !change.duration ? UNDERLAY : 0;
    const timing = { duration, endDelay, easing, fill: 'both' } as const;
    const play = (
      element: HTMLElement,
      keyframes: PropertyIndexedKeyframes,
      delay = 0,
    ): Animation => element.animate(keyframes, { ...timing, delay });
    this.#incoming = incoming;
    this.#length = delay + duration;

    if (effect === 'slide') {
      // The slides overlap by a pixel, or the backdrop would glint through their seam.
      const shift = (widths: number, px: number): string =>
        `translateX(calc(${100 * widths}% + ${px - widths}px))`;
      this.#animations = [
        play(incoming, { transform: [shift(side, dragged), shift(0, 0)] }),
        play(outgoing, { transform: [shift(0, dragged), shift(-side, 0)] }),
      ];
    } else {
      // Two half-faded layers let the backdrop through. Either leave the lower one unfaded, which
      // is exact in every browser, or add the two up, which is exact for any content.
      const fadesOver = effect === 'cross' && covers;
      if (effect === 'cross' && !covers) incoming.style.mixBlendMode = 'plus-lighter';
      this.#animations = [play(incoming, { opacity: [0, 1] }, delay)];
      if (!fadesOver) this.#animations.push(play(outgoing, { opacity: [1, 0] }));
    }
    this.#animations[0].onfinish = this.#animations[0].oncancel = onEnd;
  }

  hurry(): void {
    const rate = Math.max(1, this.#length / HURRIED);
    for (const animation of this.#animations) {
      // Changing the rate of a fade that has ended would play it again.
      if (animation.playState === 'running') animation.updatePlaybackRate(rate);
    }
  }

  /** Leaves no trace on the elements. */
  stop(): void {
    this.#incoming.style.mixBlendMode = '';
    for (const animation of this.#animations) {
      animation.onfinish = animation.oncancel = null;
      animation.cancel();
    }
  }
}
