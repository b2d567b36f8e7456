import { Transition } from './transition';

/** A transition that a drag moves either way. It ends only after `resume`. */
export class ScrubbedTransition extends Transition {
  #share = 0;

  /** Pauses it at a share of its length, from 0 to 1. */
  scrubTo(share: number): void {
    this.#share = share;
    for (const animation of this.animations) {
      animation.pause();
      animation.currentTime = share * this.length;
    }
  }

  /** Goes on from there, and quickly, unless its effect has a way of its own to set off. */
  resume(onEnd = this.onEnd): this {
    const time = this.#share * this.length;
    this.onEnd = onEnd;
    for (const animation of this.animations) {
      // Playing one that has reached its end would rewind it.
      if (time < +animation.effect!.getComputedTiming().endTime!) animation.play();
      else animation.finish();
    }
    if (this.#share < 1) this.effect.release?.(this.animations, this.#share);
    this.delayEntrances(time);
    if (!this.effect.release) this.speedUp();
    return this;
  }
}
