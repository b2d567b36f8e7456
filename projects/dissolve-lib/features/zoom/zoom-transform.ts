import type { DissolvePictureRef } from 'dissolve-lib/core';
import { aspectRatioOf, clamp, coverOf, platform, prefersReducedMotion } from 'dissolve-lib/util';
import type { HighResImage } from './high-res-image';
import { resizeView, FIT, type Limits, type ZoomView } from './view';

/** It zooms at least this far, however few pixels the picture has. */
const LEAST_MAX_SCALE = 4;
const SPRING_TIME = 300;
const LONGEST_MOMENTUM = 1200;
/** Starts fast and slows down, like a fling. */
const EASING = 'cubic-bezier(.2,.9,.3,1)';
const EASING_SLOPE = 4.5;

/** The zoom of one appearance of a picture: it transforms the picture's elements, within limits. */
export class ZoomTransform {
  /** The current view, or the one that it is animating to. */
  view = FIT;

  readonly #picture: DissolvePictureRef;
  #onScale: ((scale: number) => void) | undefined;
  readonly #highRes: HighResImage;
  #limits: Limits | undefined;
  /** One for each of the picture's elements. */
  #animations: Animation[] = [];

  constructor(
    picture: DissolvePictureRef,
    highRes: HighResImage,
    onScale: (scale: number) => void,
  ) {
    this.#picture = picture;
    this.#highRes = highRes;
    this.#onScale = onScale;
  }

  /** Measures the limits, unless a gesture or a zoom already has. */
  limits(): Limits {
    const box = this.#limits?.box ?? this.#picture.framing.box() ?? { width: 1, height: 1 };
    const media = this.#picture.framing.media();
    const shape = (media && aspectRatioOf(media)) || box.width / box.height;
    const cover = coverOf(shape, box.width / box.height);
    const isContained = this.#picture.framing.objectFit() === 'contain';
    const picture = isContained
      ? { width: box.width / cover.y, height: box.height / cover.x }
      : box;
    const drawnWidth = isContained ? picture.width : box.width * cover.x;
    const maxScale = Math.max(LEAST_MAX_SCALE, this.#highRes.pixelWidth / drawnWidth);
    this.#limits = { box, picture, maxScale };
    return this.#limits;
  }

  /** Call it when the box may have been resized. The same part of the picture stays centred. */
  resize(): void {
    const before = this.#limits;
    const box = this.#picture.framing.box();
    if (!before || !box || (box.width === before.box.width && box.height === before.box.height))
      return;
    this.#limits = undefined;
    if (this.view.scale === 1) return;
    this.settle(resizeView(this.view, before, this.limits()), 0, true);
    requestAnimationFrame(() => this.#highRes.align());
  }

  interrupt(): ZoomView {
    const [surface] = this.#picture.framing.surfaces();
    if (this.#animations.length && surface) {
      const { a: scale, e: x, f: y } = new DOMMatrix(getComputedStyle(surface).transform);
      this.follow({ scale, x, y });
    }
    return this.view;
  }

  follow(view: ZoomView): void {
    this.#write(view);
    // A compositing layer only while it moves, so that it is then painted at its real size.
    for (const { style } of this.#picture.framing.surfaces()) style.willChange = 'transform';
  }

  settle(view: ZoomView, speed = 0, atOnce = false): void {
    const surfaces = this.#picture.framing.surfaces();
    const from = this.interrupt();
    const distance = Math.hypot(view.x - from.x, view.y - from.y);
    const stays = !distance && view.scale === from.scale;
    this.#write(view);
    if (view.scale > 1) this.#highRes.fetch();
    if (stays || atOnce || !surfaces[0] || !platform().paints || prefersReducedMotion())
      return this.#onSettled();

    const duration = speed
      ? clamp((EASING_SLOPE * distance) / speed, SPRING_TIME, LONGEST_MOMENTUM)
      : SPRING_TIME;
    const transform = [transformOf(from), transformOf(view)];
    this.#animations = surfaces.map((surface) =>
      surface.animate({ transform }, { duration, easing: EASING }),
    );
    this.#animations[0].onfinish = () => this.#onSettled();
  }

  /** Call it when the picture has loaded. It takes over the zoom of its placeholder. */
  onLoaded(): void {
    if (this.view === FIT) return;
    for (const surface of this.#picture.framing.surfaces()) this.#place(surface);
    if (this.view.scale > 1) this.#highRes.fetch();
  }

  /** Stops reporting its scale. */
  detach(): void {
    this.#onScale = undefined;
  }

  #write(view: ZoomView): void {
    for (const animation of this.#animations.splice(0)) animation.cancel();
    this.view = view;
    for (const surface of this.#picture.framing.surfaces()) this.#place(surface);
    this.#onScale?.(view.scale);
  }

  #place({ style }: HTMLElement): void {
    style.transformOrigin = '0 0';
    style.transform = this.view === FIT ? '' : transformOf(this.view);
  }

  #onSettled(): void {
    this.#animations = [];
    for (const { style } of this.#picture.framing.surfaces()) style.willChange = '';
    if (this.view.scale > 1) this.#highRes.show();
    else this.#highRes.hide();
  }
}

function transformOf({ scale, x, y }: ZoomView): string {
  return `translate(${x}px, ${y}px) scale(${scale})`;
}
