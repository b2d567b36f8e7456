import type { DissolveSize } from 'dissolve-lib/core';
import {
  blendOf,
  type Change,
  FADE_IN,
  FADE_OUT,
  type Frames,
  HURRIED,
  REDUCED_FADE,
  resizing,
  sizeOf,
  Transition,
} from 'dissolve-lib/engine/layers';
import type { Fade } from '../element-renderer';
import { boxOf } from './track-elements';

/** The elements of a fade, once the app has rendered its classes. */
export interface Cast {
  readonly outgoing: HTMLElement[];
  readonly incoming: HTMLElement[];
  /** Whether a picture is missing from the outgoing ones, which then cover nothing. */
  readonly hasGaps: boolean;
}

/** One fade in the boxes of a service. It is over when its animations are. */
export class BoxFade {
  started = false;

  readonly #sizes: Map<HTMLElement, DissolveSize>;
  readonly #reducedMotion: boolean;
  readonly #transitions: Transition[] = [];
  /** Those of the app's own fade classes. */
  #own: Animation[] = [];
  #duration: number;
  #running = 0;

  /** To be made before the fade is drawn. With `byClasses`, the app's own do the fading. */
  constructor(
    readonly fade: Fade,
    readonly byClasses: boolean,
    boxes: readonly HTMLElement[],
    reducedMotion: boolean,
  ) {
    this.#sizes = new Map(boxes.map((box) => [box, sizeOf(box)]));
    this.#reducedMotion = reducedMotion;
    this.#duration = Math.min(fade.duration, reducedMotion ? REDUCED_FADE : Infinity);
  }

  start({ outgoing, incoming, hasGaps }: Cast): void {
    const tracks = [...outgoing, ...incoming];
    this.started = true;
    if (this.byClasses && tracks.length) this.#followClasses(tracks);
    if (incoming.length && !this.#reducedMotion) this.#glide(outgoing);
    if (!this.byClasses) this.#dissolve(outgoing, incoming, hasGaps);
    // With nothing to fade it still takes its time, unless the app's classes are a cut.
    const [box] = this.#sizes.keys();
    if (!tracks.length) this.#play(box, []);
    else if (!this.#running) this.fade.end();
  }

  hurry(): void {
    for (const transition of this.#transitions) transition.hurry();
    this.#shorten(HURRIED);
  }

  stop(): void {
    for (const transition of this.#transitions) transition.stop();
  }

  #dissolve(outgoing: HTMLElement[], incoming: HTMLElement[], hasGaps: boolean): void {
    const unpaired = new Set(outgoing);
    // All are looked at before any changes, so that one layout serves them.
    const blends = incoming.map((track) => {
      // A picture takes a picture's place, though one of the two items may have no caption.
      const isPartner = ({ tagName }: Element): boolean =>
        !hasGaps && (outgoing.length === incoming.length || tagName === track.tagName);
      const partner = [...unpaired].find(isPartner);
      if (partner) unpaired.delete(partner);
      return partner && blendOf(partner, track, boxOf(track));
    });
    for (const track of unpaired) this.#play(track, FADE_OUT);
    blends.forEach((blend, at) => {
      if (!blend) return this.#play(incoming[at], FADE_IN);
      const { upper, lower, ...change } = blend;
      this.#play(upper, [], change, lower);
    });
  }

  /** Takes each box from the size that it had to the one that it has without the outgoing tracks. */
  #glide(outgoing: HTMLElement[]): void {
    const inFlow = outgoing.filter((one) => !/absolute|fixed/.test(getComputedStyle(one).position));
    const positions = inFlow.map(({ style }) => style.position);
    for (const { style } of inFlow) style.position = 'absolute';
    const glides = [...this.#sizes].map(([box, from]) => ({ box, from, to: sizeOf(box) }));
    inFlow.forEach(({ style }, at) => (style.position = positions[at]));

    for (const { box, from, to } of glides) {
      const frames = resizing(from, to);
      if (!frames) continue;
      // The tracks keep their width, or their lines would break anew in every frame.
      const column = `${Math.ceil(Math.max(from.width, to.width))}px`;
      if (frames['width']) frames['gridTemplateColumns'] = [column, column];
      this.#play(box, frames, { easing: 'ease-in-out' });
    }
  }

  /** The fade is what the new classes have set off on the tracks, or else inside them. */
  #followClasses(tracks: HTMLElement[]): void {
    const isNew = (animation: Animation): boolean =>
      animation.constructor !== Animation &&
      !animation.currentTime &&
      lengthOf(animation) < Infinity;
    const find = (subtree: boolean): Animation[] =>
      tracks.flatMap((track) => track.getAnimations({ subtree })).filter(isNew);
    this.#own = find(false).length ? find(false) : find(true);
    this.#duration = Math.min(this.#duration, Math.max(0, ...this.#own.map(lengthOf)));
    if (this.#reducedMotion) this.#shorten(REDUCED_FADE);
    for (const { finished } of this.#own) {
      const done = this.#count();
      finished.then(done, done);
    }
  }

  /** Has the app's own animations take at most so many ms in all. */
  #shorten(time: number): void {
    const rate = Math.max(...this.#own.map(lengthOf)) / time;
    for (const animation of this.#own) {
      if (animation.playState === 'running' && rate > animation.playbackRate)
        animation.updatePlaybackRate(rate);
    }
  }

  #play(element: HTMLElement, enter: Frames, more?: Partial<Change>, lower?: HTMLElement): void {
    const change = { effect: { enter }, duration: this.#duration, easing: 'linear', ...more };
    this.#transitions.push(new Transition(lower, element, change, this.#count()));
  }

  /** Gives the function to call when one more part of the fade is over. */
  #count(): () => void {
    this.#running++;
    return () => {
      if (!--this.#running) this.fade.end();
    };
  }
}

function lengthOf({ effect }: Animation): number {
  return Number(effect!.getComputedTiming().endTime);
}
