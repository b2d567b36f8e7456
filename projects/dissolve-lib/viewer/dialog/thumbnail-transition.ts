import { type Frames, platform } from 'dissolve-lib/util';
import type { ImageLayout, Rect } from './thumbnail';

/** In ms. */
export const MOVE_TIME = 333;
const FADE_TIME = 200;
const EASING = 'cubic-bezier(.3,0,.15,1)';

/** Animates a picture between its thumbnail and the window, with a transform and a clip. */
export class ThumbnailTransition {
  readonly #container: HTMLElement;
  #animations: Animation[] = [];

  constructor(container: HTMLElement) {
    this.#container = container;
  }

  /** Animates from a thumbnail to the rectangle `picture`. Without a thumbnail, it fades in. */
  open(picture: Rect | undefined, from: ImageLayout | undefined, done: () => void): void {
    if (!picture || !from) return this.#play(done, [[{ opacity: 0 }, { opacity: 1 }], FADE_TIME]);
    const { transform, clipPath } = this.#onto(picture, from);
    this.#play(
      done,
      [{ transform: [transform, 'none'] }, MOVE_TIME],
      [{ clipPath: [clipPath, this.#clip(picture)] }, MOVE_TIME],
    );
  }

  /** Reverses the opening from its current frame. */
  reverse(done: () => void): void {
    // `Animation.reverse()` sets a `playbackRate`, and jumps to the end of one that has not begun.
    for (const animation of this.#animations) {
      const effect = animation.effect!;
      const timeLeft = Number(effect.getTiming().duration) - Number(animation.currentTime);
      effect.updateTiming({ direction: 'reverse' });
      animation.play();
      animation.currentTime = timeLeft;
    }
    if (this.#animations.length) this.#animations[0].onfinish = done;
    else done();
  }

  /** Animates from the picture's current rectangle, which `measure` returns. */
  close(
    measure: () => Rect | undefined,
    unzoom: () => void,
    to: ImageLayout | undefined,
    done: () => void,
  ): void {
    const container = this.#container;
    const present = getComputedStyle(container).transform;
    const from = to && measure();
    this.end();
    for (const animation of container.getAnimations?.() ?? []) animation.cancel();
    container.style.transform = '';
    if (!to || !from)
      return this.#play(done, [{ opacity: [1, 0], transform: [present, present] }, FADE_TIME]);

    // Move the zoom to the container, since the parts that it has clipped could not animate back.
    unzoom();
    const picture = measure()!;
    const start = this.#onto(picture, { drawn: from, seen: from, radii: [] }).transform;
    const { transform, clipPath } = this.#onto(picture, to);
    this.#play(
      done,
      [{ transform: [start, transform] }, MOVE_TIME],
      [{ clipPath: [this.#clip(picture), clipPath] }, MOVE_TIME],
      // The thumbnail may be another crop, so the picture ends by dissolving into it.
      [{ opacity: [1, 1, 0], offset: [0, 0.93, 1] }, MOVE_TIME],
    );
  }

  /** Removes the animations from the container. */
  end(): void {
    for (const animation of this.#animations.splice(0)) animation.cancel();
  }

  /** The transform and the clip that place a picture over a thumbnail, without stretching it. */
  #onto(
    picture: Rect,
    { drawn, seen, radii }: ImageLayout,
  ): { transform: string; clipPath: string } {
    const scale = Math.max(drawn.width / picture.width, drawn.height / picture.height);
    const container = this.#container.getBoundingClientRect();
    const x = drawn.x + drawn.width / 2 - scale * (picture.x - container.x + picture.width / 2);
    const y = drawn.y + drawn.height / 2 - scale * (picture.y - container.y + picture.height / 2);
    const inContainer = {
      x: container.x + (seen.x - x) / scale,
      y: container.y + (seen.y - y) / scale,
      width: seen.width / scale,
      height: seen.height / scale,
    };
    const scaledRadii = radii.map((radius) => radius / scale);
    return {
      transform: `translate(${x - container.x}px, ${y - container.y}px) scale(${scale})`,
      clipPath: this.#clip(inContainer, scaledRadii),
    };
  }

  #clip({ x, y, width, height }: Rect, radii = [0, 0, 0, 0]): string {
    const container = this.#container.getBoundingClientRect();
    const insets = [
      y - container.top,
      container.right - x - width,
      container.bottom - y - height,
      x - container.left,
    ];
    const px = (lengths: number[]): string =>
      lengths.map((length) => `${Math.max(0, length)}px`).join(' ');
    return `inset(${px(insets)} round ${px(radii)})`;
  }

  /** Each property has an animation of its own, so that the compositor plays those that it can. */
  #play(done: () => void, ...parts: [Frames, number][]): void {
    this.#animations = parts.flatMap(
      ([frames, duration]) =>
        platform().animate(this.#container, frames, { duration, easing: EASING, fill: 'both' }) ??
        [],
    );
    if (this.#animations.length) this.#animations[0].onfinish = done;
    else done();
  }
}
