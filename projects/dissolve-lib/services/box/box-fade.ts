import type { DissolveSize } from 'dissolve-lib/core';
import {
  blendOf,
  type TransitionOptions,
  fadeOf,
  resizeKeyframes,
  sizeOf,
  speedUp,
  Transition,
} from 'dissolve-lib/engine/layers';
import { boxOf } from 'dissolve-lib/engine/slides';
import { type Frames, limitFade, prefersReducedMotion, unmasked } from 'dissolve-lib/util';
import type { Fade } from '../element-renderer';

/** The elements of a fade, once the app has rendered its classes. */
export interface FadeElements {
  readonly outgoing: HTMLElement[];
  readonly incoming: HTMLElement[];
  /** Whether an outgoing track lacks a picture, and so does not cover the incoming one. */
  readonly hasGaps: boolean;
  /** The tracks that take up space now but will not afterwards. Default: `outgoing`. */
  readonly replaced?: HTMLElement[];
}

/** One fade in a service's boxes. It ends when its animations do. */
export class BoxFade {
  started = false;

  readonly #sizes: Map<HTMLElement, DissolveSize>;
  readonly #transitions: Transition[] = [];
  /** The animations of the app's own fade classes. */
  #appAnimations: Animation[] = [];
  #duration: number;
  #running = 0;

  /** Create it before the fade is rendered. With `byClasses`, the app's classes do the fading. */
  constructor(
    public fade: Fade,
    readonly byClasses: boolean,
    boxes: readonly HTMLElement[],
  ) {
    this.#sizes = new Map(boxes.map((box) => [box, sizeOf(box)]));
    this.#duration = limitFade(fade.duration);
  }

  start({ outgoing, incoming, hasGaps, replaced = outgoing }: FadeElements): void {
    const tracks = [...outgoing, ...incoming];
    this.started = true;
    if (this.byClasses && tracks.length) this.#followClasses(tracks);
    if (incoming.length && !prefersReducedMotion()) this.#resize(replaced);
    if (!this.byClasses) this.#dissolve(outgoing, incoming, hasGaps);
    // With nothing to fade it still lasts its duration, unless the app's classes make a cut.
    const [box] = this.#sizes.keys();
    if (!tracks.length) this.#play(box, []);
    else if (!this.#running) this.fade.end();
  }

  hold(share: number): void {
    for (const transition of this.#transitions) transition.hold(share);
  }

  /** Goes on from where it is held, as the service's `fade`. */
  resume(fade: Fade): void {
    this.fade = fade;
    for (const transition of this.#transitions) transition.resume();
  }

  speedUp(): void {
    for (const transition of this.#transitions) transition.speedUp();
    speedUp(this.#appAnimations, lengthOf(...this.#appAnimations));
  }

  stop(): void {
    for (const transition of this.#transitions) transition.stop();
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

  /** Animates each box from its old size to its size without the outgoing tracks. */
  #resize(outgoing: HTMLElement[]): void {
    const inFlow = outgoing.filter((one) => !/absolute|fixed/.test(getComputedStyle(one).position));
    const styles = inFlow.map((track) => unmasked(track).style);
    const positions = styles.map(({ position }) => position);
    for (const style of styles) style.position = 'absolute';
    const sizes = [...this.#sizes].map(([box, from]) => ({ box, from, to: sizeOf(box) }));
    styles.forEach((style, at) => (style.position = positions[at]));

    for (const { box, from, to } of sizes) {
      const frames = resizeKeyframes(from, to);
      if (!frames) continue;
      // Fix the tracks' width, or their text would wrap again in every frame.
      const column = `${Math.ceil(Math.max(from.width, to.width))}px`;
      if (frames['width']) frames['gridTemplateColumns'] = [column, column];
      this.#play(box, frames, { easing: 'ease-in-out' });
    }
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
    this.#transitions.push(new Transition(lower, element, options, this.#addPart()));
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
