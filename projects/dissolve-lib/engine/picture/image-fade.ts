import { blendOf, FADE_OUT, type Resize, Transition } from 'dissolve-lib/engine/layers';
import type { FadeTiming } from 'dissolve-lib/engine/loading';
import { limitFade, nextMicrotask, outsideAngular } from 'dissolve-lib/util';
import type { ImageLoad } from './image-load';
import { outerOf } from './markup';

/** The image that takes the place of one that fades out. */
export interface Replacement {
  readonly incoming: ImageLoad;
  readonly resize: Resize;
}

/** Fades an image out of its container, and then removes it. */
export class ImageFade {
  readonly #outgoing: ImageLoad;
  readonly #onEnd: () => void;
  #ended = false;
  #transition: Transition | undefined;

  constructor(outgoing: ImageLoad, timing: FadeTiming, onEnd: () => void, by?: Replacement) {
    this.#outgoing = outgoing;
    this.#onEnd = onEnd;
    outgoing.setRole('past');
    outsideAngular(() => this.#start(timing, by));
  }

  speedUp(): void {
    this.#transition?.speedUp();
  }

  end(): void {
    this.#ended = true;
    this.#transition?.stop();
    this.#outgoing.remove();
    this.#onEnd();
  }

  /** All that start together read and write in turns, so that they share their layouts. */
  async #start({ duration, easing }: FadeTiming, by: Replacement | undefined): Promise<void> {
    const past = outerOf(this.#outgoing.img!);
    await nextMicrotask();
    if (this.#ended) return;
    const { upper, lower, ...blend } = by
      ? blendOf(past, outerOf(by.incoming.img!), past.parentElement!)
      : { upper: past, lower: undefined, effect: { enter: FADE_OUT } };
    const options = { ...blend, resize: by?.resize, easing, duration: limitFade(duration) };
    await nextMicrotask();
    if (!this.#ended) this.#transition = new Transition(lower, upper, options, () => this.end());
  }
}
