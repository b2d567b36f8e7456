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
  /** A feature's own way to move a picture that is cropped, or one that is whole. */
  readonly planners: { cover?: KenBurnsPlanner; contain?: KenBurnsPlanner } = {};
  /**
   * `false` if it stands still. Not a `computed`: Angular lets one that no template reads keep a stale
   * link to another reader of its signals, by which each slide would hold on to the one before.
   */
  readonly options: () => KenBurnsOptions | false;

  readonly #subject: Subject;
  #camera: PanZoomAnimation | undefined;
  /** The `object-fit` for which the camera was set up. */
  #fit: string | undefined;

  /** `shared` gives the slideshow's own options. */
  constructor(subject: Subject, isPicture: () => boolean, shared: () => KenBurnsOptions | false) {
    this.#subject = subject;
    this.options = () => isPicture() && optionsOf(subject.slide(), shared());
  }

  /** Moves it, for at least `remaining` ms more. A move that is turned off freezes. */
  run(remaining?: number): void {
    const subject = this.#subject;
    const spec = this.spec();
    if (this.#fit !== subject.objectFit()) {
      this.#camera?.destroy();
      this.#camera = undefined;
      this.#fit = subject.objectFit();
    }
    if (spec && !this.#camera && subject.img)
      this.#camera = new PanZoomAnimation(subject.img, [subject.element], spec);
    this.#camera?.hold(!spec || isHeld(spec));
    if (remaining) this.#camera?.outlast(remaining);
  }

  /** Sets the move up again if the picture has gone from cropped to whole, or back. */
  refit(): void {
    if (this.#fit && this.#fit !== this.#subject.objectFit()) this.run();
  }

  stop(keepFrame = false): void {
    if (keepFrame) this.#camera?.freeze();
    else this.#camera?.stop();
  }

  spec(): MoveSpec | undefined {
    const options = this.options();
    const appearance = this.#subject.appearance();
    if (!options || !appearance) return undefined;
    return { options, appearance, planner: this.planners[this.#subject.objectFit()] };
  }
}

/** How far a move zooms in at most. */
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
