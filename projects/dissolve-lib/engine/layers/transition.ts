import {
  type Frames,
  freeze,
  outsideAngular,
  platform,
  nextMicrotask,
  scaleTiming,
  unmasked,
} from 'dissolve-lib/util';
import { type Effect, FADE_OUT } from './effects';
import { quirks } from './quirks';
import type { Resize } from './resize';

/** The options of one transition. */
export interface TransitionOptions {
  readonly effect: Effect;
  /** The length of one fade, in ms. */
  readonly duration: number;
  readonly easing: string;
  /** Whether the new layer hides the old one completely; `undefined` if that is likely but unknown. */
  readonly opaque?: boolean;
  /** Whether the new layer's content may be painted late, as a video's is. */
  readonly paintsLate?: boolean;
  /** Animates the box to the new layer's size. */
  readonly resize?: Resize;
  /** A background colour for the new layer, for the length of the transition. */
  readonly background?: string;
  /** Whether to clip the parent, since the effect may overflow it. */
  readonly clips?: boolean;
}

/** The longest that a transition lasts once another one is waiting, in ms. */
const SPED_UP_DURATION = 400;
/** Even a cut takes one frame, which Firefox and WebKit need to paint an animated image. In ms. */
const SHORTEST = 1;
/** They may need longer, so after a cut the old layer stays underneath for this long, in ms. */
const UNDERLAY = 80;
/** The same for a video, which is painted later still on a busy machine. */
const LONG_UNDERLAY = 400;
/** How long an old layer that shows through the new one takes to fade out afterwards, in ms. */
const CLEARING = 150;

/** On the new layer of a sequence until it starts to fade in, so that it takes no clicks. */
const UNSEEN = 'data-unseen';

function ignorePressesUntil(layer: HTMLElement, fade: Animation): void {
  layer.setAttribute(UNSEEN, '');
  fade.onfinish = () => layer.removeAttribute(UNSEEN);
}

/** Makes animations that last `length` ms in all take at most `limit` ms. */
export function speedUp(animations: Animation[], length: number, limit = SPED_UP_DURATION): void {
  for (const animation of length > limit ? animations : []) {
    if (animation.playState === 'running') scaleTiming(animation, limit / length);
  }
}

/** Where nothing is painted, it starts none and calls `onEnd` at once. */
export function startTransition(
  outgoing: HTMLElement | undefined,
  incoming: HTMLElement,
  options: TransitionOptions,
  onEnd: () => void,
): Transition | undefined {
  if (!platform().paints) return void onEnd();
  return outsideAngular(() => new Transition(outgoing, incoming, options, onEnd));
}

/** One transition between two elements, or of a single one. It runs on the compositor. */
export class Transition {
  protected readonly animations: Animation[] = [];
  protected readonly effect: Effect;
  /** In ms. */
  protected length: number;

  readonly #incoming: HTMLElement;
  /** When the new layer starts to show, in ms. */
  readonly #delay: number;
  readonly #isAdditive: boolean;

  constructor(
    outgoing: HTMLElement | undefined,
    incoming: HTMLElement,
    options: TransitionOptions,
    protected onEnd?: () => void,
  ) {
    const { effect, easing, opaque, resize, background } = options;
    const { ignoresBlendMode, dropsLayers } = quirks();
    const duration = Math.max(options.duration, SHORTEST);
    const delay = effect.sequential ? duration : 0;
    const play = (element: Element, frames: Frames, timing?: EffectTiming): Animation => {
      const parts = (effect.split?.(frames) ?? [frames]).map((part) =>
        unmasked(element).animate(part, { duration, easing, fill: 'both', ...timing }),
      );
      this.animations.push(...parts);
      return parts[0];
    };
    const end = (): void => this.onEnd?.();
    this.effect = effect;
    this.#incoming = incoming;
    this.#delay = delay;
    this.length = delay + duration;

    // Two half-faded layers let the backdrop through. Either blend them additively, which is exact
    // for any content, or leave the lower one unfaded, which is exact in every browser. A scaled
    // layer has a partly transparent last row of pixels, so it needs the unfaded one.
    const mayCover = opaque || (opaque === undefined && effect.scales);
    const isAdditive = effect.additive && !mayCover && !ignoresBlendMode;
    const leave = (isAdditive || !effect.additive) && effect.leave;
    const underlay = options.paintsLate ? LONG_UNDERLAY : UNDERLAY;
    const hasUnderlay = !leave && opaque !== false && !options.duration;
    this.#isAdditive = !!isAdditive;
    if (isAdditive) unmasked(incoming).style.mixBlendMode = 'plus-lighter';
    if (dropsLayers) unmasked(incoming).style.willChange = 'opacity';

    const entering = play(incoming, effect.enter, { delay });
    // An `endDelay` would not work, since WebKit does not wake up for its end.
    const last = hasUnderlay ? play(incoming, [], { duration: underlay }) : entering;
    last.onfinish = last.oncancel = end;
    if (outgoing && leave) {
      const leaving = play(outgoing, leave);
      if (delay) ignorePressesUntil(incoming, leaving);
    } else if (outgoing && !opaque) {
      // A `delay` would not work. The compositor runs on time, but a blur or a mask is painted by
      // the main thread, which on a busy page may still be showing an earlier frame.
      last.onfinish = () => {
        const clearingTime = (Math.min(CLEARING, duration / 2) * this.length) / (delay + duration);
        const clearing = play(outgoing, FADE_OUT, { duration: clearingTime });
        clearing.onfinish = clearing.oncancel = end;
      };
    }

    if (background) play(incoming, { backgroundColor: [background, background] }, { duration: 0 });
    if (options.clips) play(incoming.parentElement!, { overflow: ['clip', 'clip'] });
    this.delayEntrances(0);
    if (!resize) return;
    // All resizes that start together read first and then write, so they cost one layout.
    nextMicrotask()
      .then(resize)
      .then((parts) => {
        for (const [element, frames] of last.onfinish ? parts : [])
          play(element, frames, { duration: this.length });
      });
  }

  speedUp(): void {
    speedUp(this.animations, this.length);
    this.length = Math.min(this.length, SPED_UP_DURATION);
  }

  /** Removes its animations. With `keepFrame`, the elements keep their current styles. */
  stop(keepFrame = false): void {
    if (!keepFrame && this.#isAdditive) unmasked(this.#incoming).style.mixBlendMode = '';
    unmasked(this.#incoming).removeAttribute(UNSEEN);
    for (const animation of this.animations) {
      animation.onfinish = animation.oncancel = null;
      if (keepFrame) freeze(animation);
      else animation.cancel();
    }
  }

  /** In a sequence, the CSS animations inside the new layer start when that begins to show. */
  protected delayEntrances(elapsed: number): void {
    for (const entrance of this.#delay ? this.#incoming.getAnimations({ subtree: true }) : []) {
      if ('animationName' in entrance) entrance.currentTime = Math.min(0, elapsed - this.#delay);
    }
  }
}
