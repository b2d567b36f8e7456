import type { Pose, Rect } from './thumbnail';

/** In ms. */
export const FLIGHT_TIME = 333;
const FADE_TIME = 200;
const EASING = 'cubic-bezier(.3,0,.15,1)';

/** The picture's way between its thumbnail and the window. It moves and clips an element that fills the window. */
export class ThumbnailTransition {
  readonly #stage: HTMLElement;
  #animations: Animation[] = [];

  constructor(stage: HTMLElement) {
    this.#stage = stage;
  }

  /** From a thumbnail to where `picture` lies on the stage; without one, a fade. */
  open(picture: Rect | undefined, from: Pose | undefined, done: () => void): void {
    if (!picture || !from) return this.#play(done, [[{ opacity: 0 }, { opacity: 1 }], FADE_TIME]);
    const { transform, clipPath } = this.#onto(picture, from);
    this.#play(
      done,
      [{ transform: [transform, 'none'] }, FLIGHT_TIME],
      [{ clipPath: [clipPath, this.#clip(picture)] }, FLIGHT_TIME],
    );
  }

  /** Turns an opening round, from where it is. */
  reverse(done: () => void): void {
    for (const animation of this.#animations) animation.reverse();
    if (this.#animations.length) this.#animations[0].onfinish = done;
    else done();
  }

  /** From where the picture is now, which `measure` tells. `unzoom` puts it back on the stage at once. */
  close(
    measure: () => Rect | undefined,
    unzoom: () => void,
    to: Pose | undefined,
    done: () => void,
  ): void {
    const stage = this.#stage;
    const present = getComputedStyle(stage).transform;
    const from = to && measure();
    this.end();
    for (const animation of stage.getAnimations?.() ?? []) animation.cancel();
    stage.style.transform = '';
    if (!to || !from)
      return this.#play(done, [{ opacity: [1, 0], transform: [present, present] }, FADE_TIME]);

    // The stage takes the zoom over, since what a zoom has pushed off it could not fly back.
    unzoom();
    const picture = measure()!;
    const start = this.#onto(picture, { drawn: from, seen: from, radii: [] }).transform;
    const { transform, clipPath } = this.#onto(picture, to);
    this.#play(
      done,
      [{ transform: [start, transform] }, FLIGHT_TIME],
      [{ clipPath: [this.#clip(picture), clipPath] }, FLIGHT_TIME],
      // The thumbnail may be another crop, so the picture ends by dissolving into it.
      [{ opacity: [1, 1, 0], offset: [0, 0.93, 1] }, FLIGHT_TIME],
    );
  }

  /** Leaves the stage as it is at rest. */
  end(): void {
    for (const animation of this.#animations.splice(0)) animation.cancel();
  }

  /** The transform and the clip that lay a picture over a thumbnail. It is scaled evenly, so never stretched. */
  #onto(picture: Rect, { drawn, seen, radii }: Pose): { transform: string; clipPath: string } {
    const scale = Math.max(drawn.width / picture.width, drawn.height / picture.height);
    const stage = this.#stage.getBoundingClientRect();
    const x = drawn.x + drawn.width / 2 - scale * (picture.x - stage.x + picture.width / 2);
    const y = drawn.y + drawn.height / 2 - scale * (picture.y - stage.y + picture.height / 2);
    const onStage = {
      x: stage.x + (seen.x - x) / scale,
      y: stage.y + (seen.y - y) / scale,
      width: seen.width / scale,
      height: seen.height / scale,
    };
    return {
      transform: `translate(${x - stage.x}px, ${y - stage.y}px) scale(${scale})`,
      clipPath: this.#clip(
        onStage,
        radii.map((radius) => radius / scale),
      ),
    };
  }

  #clip({ x, y, width, height }: Rect, radii = [0, 0, 0, 0]): string {
    const stage = this.#stage.getBoundingClientRect();
    const insets = [
      y - stage.top,
      stage.right - x - width,
      stage.bottom - y - height,
      x - stage.left,
    ];
    const px = (lengths: number[]): string =>
      lengths.map((length) => `${Math.max(0, length)}px`).join(' ');
    return `inset(${px(insets)} round ${px(radii)})`;
  }

  /** Each property has an animation of its own, so that the compositor plays those that it can. */
  #play(done: () => void, ...parts: [Keyframe[] | PropertyIndexedKeyframes, number][]): void {
    if (!this.#stage.animate) return done();
    this.#animations = parts.map(([frames, duration]) =>
      this.#stage.animate(frames, { duration, easing: EASING, fill: 'both' }),
    );
    this.#animations[0].onfinish = done;
  }
}
