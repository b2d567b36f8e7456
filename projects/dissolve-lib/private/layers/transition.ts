import { freeze } from '../base/freeze';
import { type Effect, FADE_OUT, type Frames } from './effects';
import { glide } from './glide';

/** Everything that shapes one transition. */
export interface Change {
  readonly effect: Effect;
  /** Of one fade, in ms. */
  readonly duration: number;
  readonly easing: string;
  /** Whether the new layer hides the old one wholly; `undefined` if it well may. */
  readonly covers: boolean | undefined;
  /** The old layer's size, if the new one's may differ. */
  readonly from?: number[];
  /** Whether the effect may reach out of the box, which nothing else clips. */
  readonly clips?: boolean;
  /** Whether the box takes its new size at once. */
  readonly calm: boolean;
}

/** What is left of a transition takes at most this long once another one is waiting, in ms. */
const HURRIED = 400;
/** Even a cut takes a frame, which Firefox and WebKit need to get a moving picture ready, in ms. */
const SHORTEST = 1;
/** WebKit may take longer still, so after a cut a covered layer stays beneath this long, in ms. */
const UNDERLAY = 80;
/** The longest fade of what still shows through a new layer once that is in, in ms. */
const CLEARING = 150;

/**
 * WebKit on Linux ignores `plus-lighter` on layers that are animating. It may also show the backdrop
 * for a frame when a fade ends, unless the element keeps a layer of its own.
 */
const inLinuxWebKit = (): boolean => /Apple.*Linux/.test(navigator.vendor + navigator.platform);

/** One transition between two elements, played by the compositor. */
export class Transition {
  readonly #animations: Animation[] = [];
  readonly #incoming: HTMLElement;
  readonly #length: number;

  constructor(outgoing: HTMLElement, incoming: HTMLElement, change: Change, onEnd: () => void) {
    const { effect, easing, covers, from } = change;
    const duration = Math.max(change.duration, SHORTEST);
    const delay = effect.inTurn ? duration : 0;
    const play = (element: Element, frames: Frames, timing?: EffectTiming): Animation => {
      const animation = element.animate(frames, { duration, easing, fill: 'both', ...timing });
      this.#animations.push(animation);
      return animation;
    };
    this.#incoming = incoming;
    this.#length = delay + duration;

    // Two half-faded layers let the backdrop through. Either add the two up, which is exact for any
    // content, or leave the lower one unfaded, which is exact in every browser.
    const addsUp = effect.additive && !covers && !inLinuxWebKit();
    const leave = (addsUp || !effect.additive) && effect.leave;
    const endDelay = !leave && covers !== false && !change.duration ? UNDERLAY : 0;
    if (addsUp) incoming.style.mixBlendMode = 'plus-lighter';
    if (inLinuxWebKit()) incoming.style.willChange = 'opacity';

    let last = play(incoming, effect.enter, { delay, endDelay });
    if (leave) play(outgoing, leave);
    else if (!covers) {
      const clearing = { delay: duration + endDelay, duration: Math.min(CLEARING, duration / 2) };
      last = play(outgoing, FADE_OUT, clearing);
    }
    last.onfinish = last.oncancel = onEnd;

    if (change.clips) play(incoming.parentElement!, { overflow: ['clip', 'clip'] });
    for (const entrance of delay ? incoming.getAnimations({ subtree: true }) : []) {
      if ('animationName' in entrance) entrance.currentTime = -delay;
    }
    if (from) {
      const timing = { duration: change.calm ? 0 : this.#length };
      glide(
        outgoing,
        incoming,
        from,
        (element, frames) => last.onfinish && play(element, frames, timing),
      );
    }
  }

  hurry(): void {
    const rate = Math.max(1, this.#length / HURRIED);
    for (const animation of this.#animations) {
      // Changing the rate of a fade that has ended would play it again.
      if (animation.playState === 'running') animation.updatePlaybackRate(rate);
    }
  }

  /** Takes its animations off the elements, unless they are to keep their present frame. */
  stop(keepFrame = false): void {
    if (!keepFrame) this.#incoming.style.mixBlendMode = '';
    for (const animation of this.#animations) {
      animation.onfinish = animation.oncancel = null;
      if (keepFrame) freeze(animation);
      else animation.cancel();
    }
  }
}
