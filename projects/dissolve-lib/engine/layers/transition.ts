import { freeze } from 'dissolve-lib/util';
import { type Effect, FADE_OUT, type Frames, opacityApart, scales } from './effects';
import { quirks } from './quirks';

export type Glide = (
  outgoing: HTMLElement,
  incoming: HTMLElement,
  play: (element: Element, frames: Frames) => void,
) => unknown;

/** Everything that shapes one transition. */
export interface Change {
  readonly effect: Effect;
  /** Of one fade, in ms. */
  readonly duration: number;
  readonly easing: string;
  /** Whether the new layer hides the old one wholly; `undefined` if it well may. */
  readonly opaque?: boolean;
  /** Whether the new layer's pixels may come well after the layer itself, as a clip's do. */
  readonly paintsLate?: boolean;
  /** Takes the box to the new layer's size, if that may differ. */
  readonly glide?: Glide;
  /** A background colour that the new layer is lent meanwhile. */
  readonly backing?: string;
  /** Whether the effect may reach out of the box, which nothing else clips. */
  readonly clips?: boolean;
  /** Whether the box takes its new size at once. */
  readonly reducedMotion?: boolean;
}

/** What is left of a transition takes at most this long once another one is waiting, in ms. */
export const HURRIED = 400;
/** Even a cut takes a frame, which Firefox and WebKit need to get a moving picture ready, in ms. */
const SHORTEST = 1;
/** They may take longer still, so after a cut a covered layer stays beneath this long, in ms. */
const UNDERLAY = 80;
/** On a busy machine a clip's frames, and WebKit's on Linux, come well after their layer. In ms. */
const LONG_UNDERLAY = 400;
/** The longest fade of what still shows through a new layer once that is in, in ms. */
const CLEARING = 150;

/** On a layer that is waiting for its turn in a sequence. What cannot be seen cannot be pressed. */
const UNSEEN = 'data-unseen';

function ignorePressesUntil(layer: HTMLElement, fade: Animation): void {
  layer.setAttribute(UNSEEN, '');
  fade.onfinish = () => layer.removeAttribute(UNSEEN);
}

/** One transition between two elements, or of one alone, played by the compositor. */
export class Transition {
  readonly #animations: Animation[] = [];
  readonly #incoming: HTMLElement;
  readonly #length: number;
  readonly #addsUp: boolean;

  constructor(
    outgoing: HTMLElement | undefined,
    incoming: HTMLElement,
    change: Change,
    onEnd: () => void,
  ) {
    const { effect, easing, opaque, glide, backing } = change;
    const { cannotAddUp, dropsLayers, paintsLate } = quirks();
    const duration = Math.max(change.duration, SHORTEST);
    const delay = effect.inTurn ? duration : 0;
    const play = (element: Element, frames: Frames, timing?: EffectTiming): Animation => {
      const parts = opacityApart(frames).map((part) =>
        element.animate(part, { duration, easing, fill: 'both', ...timing }),
      );
      this.#animations.push(...parts);
      return parts[0];
    };
    this.#incoming = incoming;
    this.#length = delay + duration;

    // Two half-faded layers let the backdrop through. Either add the two up, which is exact for any
    // content, or leave the lower one unfaded, which is exact in every browser.
    // A layer that is scaled has a thin last row of pixels, which only an unfaded one makes up for.
    const mayCover = opaque || (opaque === undefined && scales(effect.enter));
    const addsUp = effect.additive && !mayCover && !cannotAddUp;
    const leave = (addsUp || !effect.additive) && effect.leave;
    const underlay = change.paintsLate || (opaque && paintsLate) ? LONG_UNDERLAY : UNDERLAY;
    const endDelay = !leave && opaque !== false && !change.duration ? underlay : 0;
    this.#addsUp = !!addsUp;
    if (addsUp) incoming.style.mixBlendMode = 'plus-lighter';
    if (dropsLayers) incoming.style.willChange = 'opacity';

    const entering = play(incoming, effect.enter, { delay, endDelay });
    entering.onfinish = entering.oncancel = onEnd;
    if (outgoing && leave) {
      const leaving = play(outgoing, leave);
      if (delay) ignorePressesUntil(incoming, leaving);
    } else if (outgoing && !opaque) {
      // A delay would not do. The compositor keeps to the clock, while a blur or a mask is drawn by
      // the main thread, which on a busy page is still showing an earlier frame.
      entering.onfinish = () => {
        const clearing = play(outgoing, FADE_OUT, { duration: Math.min(CLEARING, duration / 2) });
        clearing.playbackRate = entering.playbackRate;
        clearing.onfinish = clearing.oncancel = onEnd;
      };
    }

    if (backing) play(incoming, { backgroundColor: [backing, backing] }, { duration: 0 });
    if (change.clips) play(incoming.parentElement!, { overflow: ['clip', 'clip'] });
    for (const entrance of delay ? incoming.getAnimations({ subtree: true }) : []) {
      if ('animationName' in entrance) entrance.currentTime = -delay;
    }
    if (outgoing && glide) {
      const timing = { duration: change.reducedMotion ? 0 : this.#length };
      glide(
        outgoing,
        incoming,
        (element, frames) => entering.onfinish && play(element, frames, timing),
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
    if (!keepFrame && this.#addsUp) this.#incoming.style.mixBlendMode = '';
    this.#incoming.removeAttribute(UNSEEN);
    for (const animation of this.#animations) {
      animation.onfinish = animation.oncancel = null;
      if (keepFrame) freeze(animation);
      else animation.cancel();
    }
  }
}
