import { computed, type Signal, type Type, untracked, type WritableSignal } from '@angular/core';
import { type Observable, of } from 'rxjs';
import {
  type DissolveFit,
  type DissolveFraming,
  DissolvePictureRef,
  type DissolveProgress,
  type DissolveSize,
  type DissolveTiming,
  type KenBurnsPlanner,
  type Point,
  type Slide,
  type SlideErrorReason,
} from 'dissolve-lib/core';
import type { PictureContext } from 'dissolve-lib/engine/picture';
import {
  coverOf,
  listenToAll,
  onAbort,
  outsideAngular,
  aspectRatioOf,
  watchSize,
} from 'dissolve-lib/util';
import type { PictureMove } from './picture-move';
import type { SlideLayer } from './slide-layer';

/** What it needs of its layer. */
interface RefSource extends SlideLayer {
  readonly slide: Signal<Slide>;
  readonly framing: WritableSignal<DissolveFraming>;
  readonly media: WritableSignal<HTMLImageElement | HTMLVideoElement | undefined>;
  readonly move: PictureMove;
  readonly onDecoded: ((img: HTMLImageElement) => void)[];
  fit(): DissolveFit;
  objectFit(): 'cover' | 'contain';
  objectPosition(): string | undefined;
  content(): Type<unknown> | undefined;
  contextFor(use: PictureContext['use'], box: DissolveSize | undefined): PictureContext;
}

/** The public handle of a picture slide's layer, for features and apps. */
export class PictureRef extends DissolvePictureRef {
  readonly slide;
  readonly index;
  readonly state;
  readonly holds;
  readonly count;
  readonly stopped;
  readonly media;
  readonly loaded;
  readonly fit = computed(() => this.#layer.fit());
  readonly objectFit = computed(() => this.#layer.objectFit());
  readonly objectPosition = computed(() => this.#layer.objectPosition());
  readonly content = computed(() => this.#layer.content());

  readonly #layer: RefSource;

  constructor(layer: RefSource) {
    super();
    this.#layer = layer;
    this.slide = layer.slide;
    this.index = layer.index;
    this.state = layer.state;
    this.holds = layer.holds;
    this.media = layer.media;
    this.loaded = layer.loaded;
    this.count = layer.host.controller.count;
    this.stopped = layer.host.controller.stopped;
  }

  get signal(): AbortSignal {
    return this.#layer.signal;
  }

  get element(): HTMLElement {
    return this.#layer.element;
  }

  get prerendered(): boolean {
    return this.#layer.prerendered;
  }

  readyWhen(ready: PromiseLike<unknown> | Observable<unknown>): void {
    this.#layer.readyWhen(ready);
  }

  keep(): () => void {
    return this.#layer.keep();
  }

  finish(): void {
    this.#layer.finish();
  }

  fail(reason?: SlideErrorReason): void {
    this.#layer.fail(reason);
  }

  standInReady(): void {
    this.#layer.reveal.placeholderReady();
  }

  whenDecoded(work: (img: HTMLImageElement) => unknown): void {
    const { img, onDecoded } = this.#layer;
    outsideAngular(() => {
      const decoded = new Promise<HTMLImageElement>((resolve) =>
        img && img === untracked(this.media) ? resolve(img) : onDecoded.push(resolve),
      );
      this.readyWhen(decoded.then(work));
    });
  }

  prepare(slide: Slide, use: 'thumbnail' | 'zoom', box?: DissolveSize): Observable<Slide> {
    const context = { ...this.#layer.contextFor(use, box), signal: this.signal };
    return this.#layer.host.features?.prepare(slide, context) ?? of(slide);
  }

  surfaces(): HTMLElement[] {
    return Array.from(
      this.element.querySelectorAll(':scope > :is(.dissolve-picture, .dissolve-stand-in)'),
    );
  }

  box(): DissolveSize | undefined {
    return this.#layer.host.box();
  }

  watchCover(listener: (cover: Point) => void): void {
    const { element } = this;
    const read = (): void => {
      const media = untracked(this.media);
      const shape = media && aspectRatioOf(media);
      const box = element.offsetWidth / element.offsetHeight;
      if (shape && box) listener(coverOf(shape, box));
    };
    read();
    const watch = watchSize(element).subscribe(read);
    watch.add(listenToAll(element, ['load', 'loadeddata'], read, { capture: true }));
    onAbort(this.signal, () => watch.unsubscribe());
  }

  setMedia(media: HTMLImageElement | HTMLVideoElement): void {
    this.media.set(media);
  }

  setFraming(framing: DissolveFraming): void {
    untracked(() => this.#layer.framing.update((before) => ({ ...before, ...framing })));
  }

  aimMove(objectFit: 'cover' | 'contain', planner: KenBurnsPlanner | undefined): void {
    this.#layer.move.planners[objectFit] = planner;
  }

  timing(): DissolveTiming {
    const { host, appearance } = this.#layer;
    return {
      delay: appearance()?.delay ?? 0,
      fade: host.fadeTime(),
      loadTimeout: host.settings.loadTimeout(),
      hasNext: host.hasNext(),
      autoplay: host.settings.autoplay(),
    };
  }

  markMoving(): void {
    untracked(() => this.#layer.moves.set(true));
  }

  reportProgress(progress: DissolveProgress | undefined): void {
    this.#layer.progress.set(progress);
  }

  setPaused(paused: boolean): void {
    this.#layer.host.controller.player.hold('paused', paused);
  }
}
