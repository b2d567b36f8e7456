import type { DissolvePictureRef } from 'dissolve-lib/core';
import { clamp, coverOf, REDUCED_MOTION, aspectRatioOf } from 'dissolve-lib/util';
import type { HighResImage } from './high-res-image';
import { carryOver, FIT, type Limits, type ZoomView } from './view';

/** It zooms at least this far, however few pixels the picture has. */
const LEAST_MAX_SCALE = 4;
const SPRING_TIME = 300;
const LONGEST_COAST = 1200;
/** It sets off so many times as fast as its mean speed, and dies away as a fling does. */
const EASING = 'cubic-bezier(.2,.9,.3,1)';
const EASING_SLOPE = 4.5;

/** The zoom of one appearance of a picture: it moves the picture's surfaces, and knows its limits. */
export class ZoomTransform {
  /** The view that it is at, or is gliding to. */
  view = FIT;

  readonly #picture: DissolvePictureRef;
  #onScale: ((scale: number) => void) | undefined;
  readonly #sharp: HighResImage;
  #limits: Limits | undefined;
  /** One for each of the picture's surfaces. */
  #glides: Animation[] = [];

  constructor(picture: DissolvePictureRef, sharp: HighResImage, onScale: (scale: number) => void) {
    this.#picture = picture;
    this.#sharp = sharp;
    this.#onScale = onScale;
  }

  /** Measures, unless a gesture or a zoom has done so. */
  limits(): Limits {
    const box = this.#limits?.box ?? this.#picture.framing.box() ?? { width: 1, height: 1 };
    const media = this.#picture.framing.media();
    const shape = (media && aspectRatioOf(media)) || box.width / box.height;
    const cover = coverOf(shape, box.width / box.height);
    const isWhole = this.#picture.framing.objectFit() === 'contain';
    const picture = isWhole ? { width: box.width / cover.y, height: box.height / cover.x } : box;
    const drawnWidth = isWhole ? picture.width : box.width * cover.x;
    const maxScale = Math.max(LEAST_MAX_SCALE, this.#sharp.pixelWidth / drawnWidth);
    this.#limits = { box, picture, maxScale };
    return this.#limits;
  }

  /** The box may have another size. The same part of the picture stays in its middle. */
  resize(): void {
    const before = this.#limits;
    const box = this.#picture.framing.box();
    if (!before || !box || (box.width === before.box.width && box.height === before.box.height))
      return;
    this.#limits = undefined;
    if (this.view.scale === 1) return;
    this.settle(carryOver(this.view, before, this.limits()), 0, true);
    requestAnimationFrame(() => this.#sharp.align());
  }

  grab(): ZoomView {
    const [surface] = this.#picture.framing.surfaces();
    if (this.#glides.length && surface) {
      const { a: scale, e: x, f: y } = new DOMMatrix(getComputedStyle(surface).transform);
      this.follow({ scale, x, y });
    }
    return this.view;
  }

  follow(view: ZoomView): void {
    this.#write(view);
    // A layer of its own while it moves. At rest it has none, so that it is painted at its real size.
    for (const { style } of this.#picture.framing.surfaces()) style.willChange = 'transform';
  }

  settle(view: ZoomView, speed = 0, atOnce = false): void {
    const surfaces = this.#picture.framing.surfaces();
    const from = this.grab();
    const distance = Math.hypot(view.x - from.x, view.y - from.y);
    const stays = !distance && view.scale === from.scale;
    this.#write(view);
    if (view.scale > 1) this.#sharp.fetch();
    if (stays || atOnce || !surfaces[0]?.animate || matchMedia(REDUCED_MOTION).matches)
      return this.#rest();

    const duration = speed
      ? clamp((EASING_SLOPE * distance) / speed, SPRING_TIME, LONGEST_COAST)
      : SPRING_TIME;
    const transform = [transformOf(from), transformOf(view)];
    this.#glides = surfaces.map((surface) =>
      surface.animate({ transform }, { duration, easing: EASING }),
    );
    this.#glides[0].onfinish = () => this.#rest();
  }

  /** The picture has come. If its stand-in is zoomed, it takes the same view, and needs its larger source. */
  onLoaded(): void {
    if (this.view === FIT) return;
    for (const surface of this.#picture.framing.surfaces()) this.#place(surface);
    if (this.view.scale > 1) this.#sharp.fetch();
  }

  /** From now on it tells nobody of its scale. */
  detach(): void {
    this.#onScale = undefined;
  }

  #write(view: ZoomView): void {
    for (const glide of this.#glides.splice(0)) glide.cancel();
    this.view = view;
    for (const surface of this.#picture.framing.surfaces()) this.#place(surface);
    this.#onScale?.(view.scale);
  }

  #place({ style }: HTMLElement): void {
    style.transformOrigin = '0 0';
    style.transform = this.view === FIT ? '' : transformOf(this.view);
  }

  #rest(): void {
    this.#glides = [];
    for (const { style } of this.#picture.framing.surfaces()) style.willChange = '';
    if (this.view.scale > 1) this.#sharp.show();
    else this.#sharp.hide();
  }
}

function transformOf({ scale, x, y }: ZoomView): string {
  return `translate(${x}px, ${y}px) scale(${scale})`;
}
