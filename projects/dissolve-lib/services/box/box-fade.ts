import {
  blendOf,
  fadeOf,
  type Resize,
  resizeFrom,
  speedUp,
  Transition,
  type TransitionOptions,
} from 'dissolve-lib/engine/layers';
import { boxOf } from 'dissolve-lib/engine/slides';
import { type Frames, limitFade, unmasked } from 'dissolve-lib/util';
import type { Fade } from '../boxes';

/** One fade in a service's boxes. It ends when its animations do. */
export class BoxFade {
  started = false;

  protected readonly transitionType = Transition;
  protected readonly transitions: Transition[] = [];

  readonly #box: HTMLElement;
  readonly #resizes: Resize[];
  /** The animations of the app's own fade classes. */
  #appAnimations: Animation[] = [];
  #duration: number;
  #running = 0;

  /** Create it before the fade is rendered, with the tracks that are `visible`. With `byClasses`, the app's classes do the fading. */
  constructor(
    public fade: Fade,
    readonly byClasses: boolean,
    boxes: readonly HTMLElement[],
    visible: readonly HTMLElement[],
  ) {
    this.#box = boxes[0];
    this.#resizes = boxes.map((box) =>
      resizeFrom(
        box,
        visible.filter((track) => unmasked(box).contains(track)),
      ),
    );
    this.#duration = limitFade(fade.duration);
  }

  /** With `hasGaps`, an outgoing track lacks a picture, and so does not cover the incoming one. */
  start(outgoing: HTMLElement[], incoming: HTMLElement[], hasGaps: boolean): void {
    const tracks = [...outgoing, ...incoming];
    this.started = true;
    if (this.byClasses && tracks.length) this.#followClasses(tracks);
    const resized = incoming.length ? this.#resizes.flatMap((resize) => resize()) : [];
    for (const [element, frames] of resized) this.#play(element, frames, { easing: 'ease-in-out' });
    if (!this.byClasses) this.#dissolve(outgoing, incoming, hasGaps);
    // With nothing to fade it still lasts its duration, unless the app's classes make a cut.
    if (!tracks.length) this.#play(this.#box, []);
    else if (!this.#running) this.fade.end();
  }

  speedUp(): void {
    for (const transition of this.transitions) transition.speedUp();
    speedUp(this.#appAnimations, lengthOf(...this.#appAnimations));
  }

  stop(): void {
    for (const transition of this.transitions) transition.stop();
  }

  #dissolve(outgoing: HTMLElement[], incoming: HTMLElement[], hasGaps: boolean): void {
    const unpaired = new Set(outgoing);
    // Measure all tracks before changing any, so that there is only one layout.
    const blends = incoming.map((track) => {
      // Pair elements by tag name, since only one of the two items may have a caption.
      const matches = ({ tagName }: Element): boolean =>
        !hasGaps && (outgoing.length === incoming.length || tagName === track.tagName);
      const partner = [...unpaired].find(matches);
      if (partner) unpaired.delete(partner);
      return partner && blendOf(partner, track, boxOf(track));
    });
    for (const track of unpaired) this.#play(track, fadeOf(track, false));
    blends.forEach((blend, at) => {
      if (!blend) return this.#play(incoming[at], fadeOf(incoming[at], true));
      const { upper, lower, ...options } = blend;
      this.#play(upper, [], options, lower);
    });
  }

  /** Waits for the animations that the new classes started on the tracks, or else inside them. */
  #followClasses(tracks: HTMLElement[]): void {
    const isNew = (animation: Animation): boolean =>
      animation.constructor !== Animation &&
      !animation.currentTime &&
      lengthOf(animation) < Infinity;
    const find = (subtree: boolean): Animation[] =>
      tracks.flatMap((track) => unmasked(track).getAnimations({ subtree })).filter(isNew);
    this.#appAnimations = find(false).length ? find(false) : find(true);
    const length = lengthOf(...this.#appAnimations);
    this.#duration = Math.min(this.#duration, length);
    speedUp(this.#appAnimations, length, limitFade(Infinity));
    for (const { finished } of this.#appAnimations) {
      const done = this.#addPart();
      finished.then(done, done);
    }
  }

  #play(
    element: HTMLElement,
    enter: Frames,
    more?: Partial<TransitionOptions>,
    lower?: HTMLElement,
  ): void {
    const options = { effect: { enter }, duration: this.#duration, easing: 'linear', ...more };
    this.transitions.push(new this.transitionType(lower, element, options, this.#addPart()));
  }

  /** Returns a callback for one more part that has to end before the fade does. */
  #addPart(): () => void {
    this.#running++;
    return () => {
      if (!--this.#running) this.fade.end();
    };
  }
}

function lengthOf(...animations: Animation[]): number {
  return Math.max(0, ...animations.map(({ effect }) => +effect!.getComputedTiming().endTime!));
}
