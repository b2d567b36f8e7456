import { computed, signal } from '@angular/core';
import { Camera } from '../ken-burns/camera';
import { positionOf } from '../ken-burns/geometry';
import type { KenBurnsOptions } from '../ken-burns/options';
import type { Take } from '../ken-burns/shot';
import { abortPictures, decodePictures, isJpeg } from '../layers/readiness';
import { asSlide, type Slide } from '../pictures/slide';

/** Where a layer stands. The sides are for a neighbour that a finger is about to drag in. */
type LayerState = 'hidden' | 'shown' | 'leaving' | 'left' | 'right';

/** One appearance of a slide, from being readied out of sight until it has left. */
export class Layer<T> {
  readonly item;
  readonly index;
  readonly slide = computed(() => asSlide(this.item()));
  /** How its picture moves, if it does. */
  readonly move;
  readonly position = computed(() => positionOf(this.slide().focus));
  /** Set once it comes into view. */
  readonly take = signal<Take | undefined>(undefined);
  /** Whether its pictures can be shown. It settles once they are decoded. */
  readonly loaded: Promise<boolean>;
  /** Whether the server's HTML shows it already, loaded or not. */
  prerendered = false;
  /** Set before `loaded` settles. */
  element!: HTMLElement;

  #settle!: (loaded: Promise<boolean>) => void;
  #camera: Camera | undefined;

  constructor(item: T, index: number, moveOf: (slide: Partial<Slide>) => KenBurnsOptions | false) {
    this.item = signal(item);
    this.index = signal(index);
    this.move = computed(() => moveOf(this.slide()));
    this.loaded = new Promise((resolve) => (this.#settle = resolve));
  }

  /** For a picture slide: whether nothing shows through it. */
  get opaque(): boolean {
    return this.slide().opaque ?? isJpeg(this.picture.currentSrc);
  }

  get picture(): HTMLImageElement {
    return this.element.querySelector('img')!;
  }

  /** Hands it its element, once that has been rendered in a browser. */
  attach(element: HTMLElement): void {
    this.element = element;
    this.prerendered = element.dataset['state'] === 'shown';
    if (!this.prerendered) this.stand('hidden');
    this.#settle(decodePictures(element));
  }

  /** Writes to the element itself, since a change must land in the same frame as its animation. */
  stand(state: LayerState): void {
    this.element?.setAttribute('data-state', state);
    this.element?.toggleAttribute('inert', state !== 'shown');
  }

  /** Moves its picture, for at least `remaining` ms more. A move that is turned off freezes. */
  film(remaining?: number): void {
    const [options, take] = [this.move(), this.take()];
    if (options && take) this.#camera ??= new Camera(this.picture, { options, take });
    this.#camera?.hold(!options || take!.held());
    if (remaining) this.#camera?.outlast(remaining);
  }

  stopFilming(): void {
    this.#camera?.destroy();
    this.#camera = undefined;
  }

  destroy(): void {
    this.stand('hidden');
    this.#camera?.stop();
    if (this.element) abortPictures(this.element);
  }
}
