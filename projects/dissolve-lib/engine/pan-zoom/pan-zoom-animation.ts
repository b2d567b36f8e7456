import { combineLatest, type Subscription } from 'rxjs';
import type { KenBurnsEvent } from 'dissolve-lib/core';
import { freeze, outsideAngular, REDUCED_MOTION, scaleTiming, watchMedia } from 'dissolve-lib/util';
import { recrop, uncrop, watchFraming } from './framing';
import { planWith, transformOf } from './geometry';
import { FIREFOX_TILT, IN_FIREFOX, type MoveSpec, SERVER_MOVE } from './move';

/** How long an endless move takes to go from the server's framing to the measured one, in ms. */
const TAKE_OVER = 3000;
/** Between two keyframes with the same offset, Firefox's compositor does not draw the element. */
const END_GAP = 1e-5;

/** Runs one move on an element, as a single transform animation that the compositor plays. */
export class PanZoomAnimation {
  readonly #element: HTMLElement;
  readonly #spec: MoveSpec;
  readonly #report: ((type: KenBurnsEvent['type']) => void) | undefined;
  readonly #watch: Subscription;
  #move: Animation | undefined;
  /** Whether the move started in the server's HTML. Recomputing it would cause a jump. */
  #inherited = false;
  #allowed = false;
  #paused = false;

  /** `boxes` are the ancestors that determine the size of `element`. */
  constructor(
    element: HTMLElement,
    boxes: Element[],
    spec: MoveSpec,
    report?: (type: KenBurnsEvent['type']) => void,
  ) {
    this.#element = element;
    this.#spec = spec;
    this.#report = report;
    if (element.hasAttribute(SERVER_MOVE)) this.#inherit();

    const conditions = [watchMedia(REDUCED_MOTION), watchMedia(spec.options.media ?? 'all')];
    this.#watch = outsideAngular(() =>
      combineLatest([...conditions, watchFraming(element, boxes)]).subscribe(
        ([reduced, matches]) => {
          this.#allowed = !reduced && !!matches;
          if (this.#inherited && spec.options.repeat) this.#takeOver();
          else if (!this.#inherited && (this.#allowed || this.#move)) this.#updateKeyframes();
          this.#run();
        },
      ),
    );
  }

  setPaused(paused: boolean): void {
    if (paused === this.#paused) return;
    this.#paused = paused;
    this.#run();
  }

  /** Slows a move that has no `duration` of its own, so that it lasts `remaining` ms more. */
  extendTo(remaining: number): void {
    const move = this.#move;
    if (!move || this.#spec.options.duration !== undefined) return;
    const rate = timeLeft(move) / remaining;
    if (rate > 0 && rate < 0.95) scaleTiming(move, 1 / rate);
  }

  /** For an element that is about to be removed. Unlike `destroy`, it causes no layout. */
  stop(): void {
    this.#watch.unsubscribe();
    this.#move?.cancel();
  }

  /** Stops on the current frame. */
  freeze(): void {
    if (this.#move) freeze(this.#move);
    this.stop();
  }

  /** Stops, and leaves the element as it was found. */
  destroy(): void {
    this.stop();
    recrop(this.#element);
    if (this.#element.style.rotate === FIREFOX_TILT) this.#element.style.rotate = '';
  }

  #updateKeyframes(): void {
    // Start only once the image has loaded. Afterwards, follow resizes even during a load.
    if (!this.#move && (this.#element as HTMLImageElement).complete === false) return;
    const cover = uncrop(this.#element);
    if (!cover) return;
    const { options, appearance, planner } = this.#spec;
    const [from, to] = planWith(planner, cover, options, appearance.turn).map((view) =>
      transformOf(cover, view),
    );
    // With a second keyframe at each end, an easing that overshoots cannot carry the view past it.
    const keyframes = { transform: [from, from, to, to], offset: [0, END_GAP, 1 - END_GAP, 1] };

    if (this.#move) return effectOf(this.#move).setKeyframes(keyframes);
    this.#start(keyframes, {
      duration: +(options.duration ?? appearance.duration),
      delay: appearance.delay,
      easing: options.easing || 'linear',
      iterations: options.repeat ? Infinity : 1,
      direction: 'alternate',
      fill: 'both',
    });
  }

  /** Replaces the server's CSS animation, continuing from its current frame. */
  #inherit(): void {
    const name = this.#element.getAttribute(SERVER_MOVE);
    const running = this.#element
      .getAnimations?.()
      .find((animation) => (animation as CSSAnimation).animationName === name);
    const { complete, naturalWidth } = this.#element as HTMLImageElement;
    // If nothing of the image has been seen, its move can begin when it has loaded.
    if (running && (complete !== false || naturalWidth)) {
      const effect = effectOf(running);
      this.#start(effect.getKeyframes(), effect.getTiming()).startTime = running.startTime;
      this.#inherited = this.#allowed = true;
    }
    this.#element.removeAttribute(SERVER_MOVE);
  }

  /** The server did not know the image's size. Eases from the current frame into the correct move. */
  #takeOver(): void {
    const element = this.#element;
    if ((element as HTMLImageElement).complete === false) return;
    const { transform, objectPosition } = getComputedStyle(element);
    const { offsetWidth, offsetHeight } = element;
    this.#inherited = false;
    this.#updateKeyframes();
    const [x, y] = objectPosition.split(' ').map((share) => parseFloat(share) / 100);
    const cropped = [
      x * (offsetWidth - element.offsetWidth),
      y * (offsetHeight - element.offsetHeight),
    ];
    const present = {
      transform: `${transform} translate(${cropped[0]}px, ${cropped[1]}px)`,
      offset: 0,
    };
    element.animate([present], { duration: TAKE_OVER, easing: 'ease-in-out' });
  }

  #start(keyframes: Keyframe[] | PropertyIndexedKeyframes, timing: EffectTiming): Animation {
    this.#element.style.transformOrigin = '0 0';
    if (CSS.supports(IN_FIREFOX)) this.#element.style.rotate = FIREFOX_TILT;
    const move = this.#element.animate(keyframes, timing);
    this.#move = move;
    const report = this.#report;
    if (report) move.onfinish = () => report('finished');
    report?.('started');
    return move;
  }

  #run(): void {
    const move = this.#move;
    const wanted = this.#allowed && !this.#paused;
    // Playing a move that has reached its end would rewind it.
    if (!move || timeLeft(move) <= 0 || wanted === (move.playState === 'running')) return;
    if (wanted) move.play();
    else move.pause();
    this.#report?.(wanted ? 'resumed' : 'held');
  }
}

function effectOf(animation: Animation): KeyframeEffect {
  return animation.effect as KeyframeEffect;
}

function timeLeft(animation: Animation): number {
  return Number(effectOf(animation).getComputedTiming().endTime) - Number(animation.currentTime);
}
