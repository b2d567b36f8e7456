import type { KenBurnsOptions, KenBurnsPlanner, Slide } from 'dissolve-lib/core';
import { DEFAULT_ZOOM } from 'dissolve-lib/engine/slides';
import {
  type Appearance,
  PanZoomAnimation,
  checkKenBurns,
  isHeld,
  type MoveSpec,
} from 'dissolve-lib/engine/pan-zoom';

/** What a move needs to know of its slide. */
interface Subject {
  readonly element: HTMLElement;
  readonly img: HTMLImageElement | null;
  slide(): Slide;
  objectFit(): 'cover' | 'contain';
  appearance(): Appearance | undefined;
}

/** The Ken Burns move of one picture slide. */
export class PictureMove {
  /** A feature's own planner, for a cropped picture or for an uncropped one. */
  readonly planners: { cover?: KenBurnsPlanner; contain?: KenBurnsPlanner } = {};
  /**
   * `false` if it does not move. Not a `computed`: one that no template reads keeps a stale
   * reference to another consumer of its signals, so each slide would retain the previous one.
   */
  readonly options: () => KenBurnsOptions | false;

  readonly #subject: Subject;
  #animation: PanZoomAnimation | undefined;
  /** The `object-fit` for which the animation was set up. */
  #fit: string | undefined;

  /** `shared` returns the slideshow's own options. */
  constructor(subject: Subject, isPicture: () => boolean, shared: () => KenBurnsOptions | false) {
    this.#subject = subject;
    this.options = () => isPicture() && optionsOf(subject.slide(), shared());
  }

  /** Plays it for at least `remaining` ms more. A move that is turned off freezes. */
  run(remaining?: number): void {
    const subject = this.#subject;
    const spec = this.spec();
    if (this.#fit !== subject.objectFit()) {
      this.#animation?.destroy();
      this.#animation = undefined;
      this.#fit = subject.objectFit();
    }
    if (spec && !this.#animation && subject.img)
      this.#animation = new PanZoomAnimation(subject.img, [subject.element], spec);
    this.#animation?.setPaused(!spec || isHeld(spec));
    if (remaining) this.#animation?.extendTo(remaining);
  }

  /** Sets the move up again if the picture has changed between cropped and uncropped. */
  refit(): void {
    if (this.#fit && this.#fit !== this.#subject.objectFit()) this.run();
  }

  stop(keepFrame = false): void {
    if (keepFrame) this.#animation?.freeze();
    else this.#animation?.stop();
  }

  spec(): MoveSpec | undefined {
    const options = this.options();
    const appearance = this.#subject.appearance();
    if (!options || !appearance) return undefined;
    return { options, appearance, planner: this.planners[this.#subject.objectFit()] };
  }
}

/** The largest zoom of a move. */
export function closestZoom(options: KenBurnsOptions | false): number {
  if (!options) return 1;
  const { from, to, zoom = DEFAULT_ZOOM } = options;
  return Math.max(from?.zoom ?? 1, to?.zoom ?? 1, from && to ? 1 : zoom);
}

function optionsOf(
  { kenBurns, focus }: Slide,
  shared: KenBurnsOptions | false,
): KenBurnsOptions | false {
  const own = checkKenBurns(kenBurns ?? !!shared);
  return own && { ...shared, ...(focus && { focus }), ...own };
}
