import { computed, signal, type Signal } from '@angular/core';
import { type DissolveFit, isJpeg, moveOf } from '../core/slide';
import { Camera } from '../private/camera/camera';
import { type Plan, positionOf } from '../private/camera/geometry';
import type { Shot } from '../private/camera/shot';
import type { SlideLayer } from './slide-layer';

/** How the picture of one slide sits in its box, and how it moves. */
export class SlidePicture {
  /** For `fit="auto"`: whether it has been found that the picture may be cropped. */
  readonly croppable = signal(false);
  /** An `object-position` that was found for a picture with no `focus`. */
  readonly foundPosition = signal<string | undefined>(undefined);
  /** A feature's own way to move a picture that is cropped, or one that is whole. */
  readonly plans: { cover?: Plan; contain?: Plan } = {};

  /** Whether a feature fills the box round a whole picture. */
  backed = false;

  /** The options of its move, if it has one. */
  readonly move: Signal<Shot['options'] | false> = computed(() => {
    const layer = this.#layer;
    return layer.kind() === 'picture' && moveOf(layer.slide(), layer.stage.settings.kenBurns());
  });

  readonly #layer: SlideLayer;
  #camera: Camera | undefined;
  #filmedAs: string | undefined;

  constructor(layer: SlideLayer) {
    this.#layer = layer;
  }

  fit(): DissolveFit {
    return this.#layer.slide().fit ?? this.#layer.stage.settings.fit();
  }

  objectFit(): 'cover' | 'contain' {
    return this.fit() === 'cover' || (this.fit() === 'auto' && this.croppable())
      ? 'cover'
      : 'contain';
  }

  position(): string | undefined {
    if (this.objectFit() === 'contain') return undefined;
    return positionOf(this.#layer.slide().focus) ?? this.foundPosition();
  }

  get element(): HTMLImageElement {
    return this.#layer.element.querySelector('img')!;
  }

  /** Whether the slide hides all that lies beneath it; `undefined` if that cannot be known. */
  get covers(): boolean | undefined {
    const layer = this.#layer;
    if (layer.kind() === 'template') return false;
    if (this.objectFit() === 'contain') return this.backed;
    return (
      layer.slide().opaque ??
      (layer.kind() === 'video' || isJpeg(this.element.currentSrc) || undefined)
    );
  }

  /** Moves it, for at least `remaining` ms more. A move that is turned off freezes. */
  film(remaining?: number): void {
    const shot = this.shot;
    if (this.#filmedAs !== this.objectFit()) {
      this.#camera?.destroy();
      this.#camera = undefined;
      this.#filmedAs = this.objectFit();
    }
    if (shot) this.#camera ??= new Camera(this.element, [this.#layer.element], shot);
    this.#camera?.hold(!shot || shot.take.held());
    if (remaining) this.#camera?.outlast(remaining);
  }

  stop(keepFrame = false): void {
    if (keepFrame) this.#camera?.freeze();
    else this.#camera?.stop();
  }

  get shot(): Shot | undefined {
    const [options, take] = [this.move(), this.#layer.take()];
    return options && take ? { options, take, plan: this.plans[this.objectFit()] } : undefined;
  }
}
