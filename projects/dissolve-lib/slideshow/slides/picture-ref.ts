import { computed, type Signal, type Type, untracked, type WritableSignal } from '@angular/core';
import { type Observable, of } from 'rxjs';
import {
  type DissolveFit,
  type DissolveFraming,
  type DissolvePictureFraming,
  DissolvePictureRef,
  type DissolvePlayback,
  type DissolveSize,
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
  readonly playback;
  readonly framing;

  readonly #layer: RefSource;

  constructor(layer: RefSource) {
    super();
    this.#layer = layer;
    this.slide = layer.slide;
    this.index = layer.index;
    this.state = layer.state;
    this.holds = layer.holds;
    this.playback = playbackOf(layer);
    this.framing = framingOf(layer);
  }

  get signal(): AbortSignal {
    return this.#layer.signal;
  }

  get element(): HTMLElement {
    return this.#layer.element;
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
    const { img, media, onDecoded } = this.#layer;
    outsideAngular(() => {
      const decoded = new Promise<HTMLImageElement>((resolve) =>
        img && img === untracked(media) ? resolve(img) : onDecoded.push(resolve),
      );
      this.readyWhen(decoded.then(work));
    });
  }

  prepare(slide: Slide, use: 'thumbnail' | 'zoom', box?: DissolveSize): Observable<Slide> {
    const context = { ...this.#layer.contextFor(use, box), signal: this.signal };
    return this.#layer.host.features?.prepare(slide, context) ?? of(slide);
  }
}

function playbackOf(layer: RefSource): DissolvePlayback {
  const { host } = layer;
  return {
    count: host.controller.count,
    stopped: host.controller.stopped,
    timing: () => ({
      delay: layer.appearance()?.delay ?? 0,
      fade: host.fadeTime(),
      loadTimeout: host.settings.loadTimeout(),
      hasNext: host.hasNext(),
      autoplay: host.settings.autoplay(),
    }),
    markMoving: () => untracked(() => layer.moves.set(true)),
    reportProgress: (progress) => layer.progress.set(progress),
    setPaused: (paused) => host.controller.player.hold('paused', paused),
  };
}

function framingOf(layer: RefSource): DissolvePictureFraming {
  return {
    get prerendered() {
      return layer.prerendered;
    },
    fit: computed(() => layer.fit()),
    objectFit: computed(() => layer.objectFit()),
    objectPosition: computed(() => layer.objectPosition()),
    content: computed(() => layer.content()),
    media: layer.media,
    loaded: layer.loaded,
    surfaces: () =>
      Array.from(
        layer.element.querySelectorAll(':scope > :is(.dissolve-picture, .dissolve-stand-in)'),
      ),
    box: () => layer.host.box(),
    watchCover: (listener) => watchCover(layer, listener),
    setMedia: (media) => layer.media.set(media),
    setFraming: (framing) =>
      untracked(() => layer.framing.update((before) => ({ ...before, ...framing }))),
    aimMove: (objectFit, planner) => void (layer.move.planners[objectFit] = planner),
  };
}

function watchCover(layer: RefSource, listener: (cover: Point) => void): void {
  const { element } = layer;
  const read = (): void => {
    const media = untracked(layer.media);
    const shape = media && aspectRatioOf(media);
    const box = element.offsetWidth / element.offsetHeight;
    if (shape && box) listener(coverOf(shape, box));
  };
  read();
  const watch = watchSize(element).subscribe(read);
  watch.add(listenToAll(element, ['load', 'loadeddata'], read, { capture: true }));
  onAbort(layer.signal, () => watch.unsubscribe());
}
