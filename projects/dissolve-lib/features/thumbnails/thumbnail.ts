import {
  ChangeDetectionStrategy,
  Component,
  computed,
  CSP_NONCE,
  effect,
  ElementRef,
  inject,
  input,
  linkedSignal,
  type OnDestroy,
  untracked,
} from '@angular/core';
import type { Slide } from 'dissolve-lib/core';
import {
  type ImageRequest,
  ImageContainer,
  type ImageRequestListener,
} from 'dissolve-lib/engine/picture';
import { Countdown, platform } from 'dissolve-lib/util';
import type { CellPicture } from './cell';
import type { Download, Downloads } from './downloads';

/** What a thumbnail needs from its strip. */
export interface Strip {
  readonly downloads: Downloads;
  /** Whether it is being server-rendered or hydrated. */
  isFromServer(): boolean;
  /** The width of a cell, in px. */
  cellWidth(): number;
  /** How far a cell is from what the user is looking at. */
  distanceTo(index: number): number;
  prepare(picture: ImageRequest, slide: Slide, listener: ImageRequestListener): void;
  /** How long one download may block the others, in ms. */
  loadTimeout(): number;
}

const TIMING = { duration: 200, easing: 'ease-out' };

/** One button of the strip. Its picture is queued, is shown once loaded, and has fallbacks. */
@Component({
  // eslint-disable-next-line @angular-eslint/component-selector -- it has to be the button itself
  selector: 'button[dissolveThumbnail]',
  template: `
    <ng-content />
    @if (!picture() && dissolveThumbnailText()) {
      {{ dissolveThumbnailText() }}
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Thumbnail implements OnDestroy {
  /** The pictures to try. */
  readonly dissolveThumbnail = input.required<readonly CellPicture[]>();
  readonly dissolveThumbnailStrip = input.required<Strip>();
  readonly dissolveThumbnailIndex = input.required<number>();
  /** For when there is no picture. */
  readonly dissolveThumbnailText = input.required<string | number>();

  protected readonly picture = computed(() => this.dissolveThumbnail().at(this.#failures()));

  readonly #failures = linkedSignal({ source: this.dissolveThumbnail, computation: () => 0 });
  readonly #container = new ImageContainer({
    element: inject(ElementRef).nativeElement,
    nonce: inject(CSP_NONCE, { optional: true }),
    timing: () => TIMING,
    prepare: (...request) => this.dissolveThumbnailStrip().prepare(...request),
    settled: (_, loaded) => {
      this.#done();
      if (!loaded) this.#failures.update((count) => count + 1);
    },
  });
  /** Frees the current picture's place in the download queue. */
  #done: () => void = () => undefined;

  constructor() {
    effect((onCleanup) => {
      const picture = this.picture();
      untracked(() => (picture ? onCleanup(this.#request(picture)) : this.#container.clear(false)));
    });
  }

  ngOnDestroy(): void {
    this.#container.destroy();
  }

  /** Returns a function that cancels the request. */
  #request({ slide, small }: CellPicture): () => void {
    const strip = this.dissolveThumbnailStrip();
    // One that hangs goes on loading, but no longer keeps the others waiting.
    const timeout = new Countdown(() => strip.downloads.remove(download));
    const interrupt = (): void => {
      timeout.reset();
      this.#container.cancel();
    };
    const start = (): void => {
      const loading = strip.isFromServer() ? 'lazy' : null;
      const sizes = slide.srcset ? `${strip.cellWidth()}px` : undefined;
      timeout.reset(strip.loadTimeout());
      timeout.run(!loading && platform().loadsMedia);
      this.#container.show(
        { ...slide, sizes, alt: '', placeholder: undefined },
        { decoding: 'async', draggable: 'false', fetchpriority: 'low', loading },
      );
    };
    const rank = (): number => strip.distanceTo(this.dissolveThumbnailIndex());
    const download: Download = { small, rank, start, interrupt };
    this.#done = () => {
      timeout.reset();
      strip.downloads.remove(download);
    };

    const onServer = typeof ngServerMode !== 'undefined' && ngServerMode;
    if (strip.isFromServer() ? small : !platform().loadsMedia) start();
    else if (!onServer) strip.downloads.add(download);
    return () => {
      strip.downloads.remove(download);
      interrupt();
    };
  }
}
