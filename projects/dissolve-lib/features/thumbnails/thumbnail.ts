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
import { Countdown, isRealBrowser } from 'dissolve-lib/util';
import type { CellPicture } from './cell';
import type { Download, Downloads } from './downloads';

/** What a thumbnail needs from its strip. */
export interface Strip {
  readonly downloads: Downloads;
  /** Whether a server is rendering it, or its HTML is being taken over. */
  isServed(): boolean;
  /** The width of a cell, in px. */
  pitch(): number;
  /** How far a cell is from what the visitor is looking at. */
  distanceTo(index: number): number;
  prepare(picture: ImageRequest, slide: Slide, listener: ImageRequestListener): void;
  /** How long a download may keep the link to itself, in ms. */
  loadTimeout(): number;
}

const TIMING = { duration: 200, easing: 'ease-out' };

/** One button of the strip. Its picture waits for its turn, appears whole, and falls back if it fails. */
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
  readonly #frame = new ImageContainer({
    element: inject(ElementRef).nativeElement,
    nonce: inject(CSP_NONCE, { optional: true }),
    timing: () => TIMING,
    prepare: (...request) => this.dissolveThumbnailStrip().prepare(...request),
    settled: (_, whole) => {
      this.#done();
      if (!whole) this.#failures.update((count) => count + 1);
    },
  });
  /** Tells the downloads that the present picture has no more need of the link. */
  #done: () => void = () => undefined;

  constructor() {
    effect((onCleanup) => {
      const picture = this.picture();
      untracked(() => (picture ? onCleanup(this.#request(picture)) : this.#frame.clear(false)));
    });
  }

  ngOnDestroy(): void {
    this.#frame.destroy();
  }

  /** Gives the function that takes the request back. */
  #request({ slide, small }: CellPicture): () => void {
    const strip = this.dissolveThumbnailStrip();
    // One that hangs goes on loading, but no longer keeps the others waiting.
    const overdue = new Countdown(() => strip.downloads.remove(download));
    const interrupt = (): void => {
      overdue.reset();
      this.#frame.cancel();
    };
    const start = (): void => {
      const loading = strip.isServed() ? 'lazy' : null;
      const sizes = slide.srcset ? `${strip.pitch()}px` : undefined;
      overdue.reset(strip.loadTimeout());
      overdue.run(!loading && isRealBrowser());
      this.#frame.show(
        { ...slide, sizes, alt: '', placeholder: undefined },
        { decoding: 'async', draggable: 'false', fetchpriority: 'low', loading },
      );
    };
    const rank = (): number => strip.distanceTo(this.dissolveThumbnailIndex());
    const download: Download = { small, rank, start, interrupt };
    this.#done = () => {
      overdue.reset();
      strip.downloads.remove(download);
    };

    const onServer = typeof ngServerMode !== 'undefined' && ngServerMode;
    if (strip.isServed() ? small : !isRealBrowser()) start();
    else if (!onServer) strip.downloads.add(download);
    return () => {
      strip.downloads.remove(download);
      interrupt();
    };
  }
}
