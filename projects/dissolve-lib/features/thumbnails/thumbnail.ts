import {
  afterRenderEffect,
  ChangeDetectionStrategy,
  Component,
  computed,
  CSP_NONCE,
  effect,
  ElementRef,
  inject,
  input,
  linkedSignal,
  signal,
  untracked,
  viewChild,
} from '@angular/core';
import type { Observable } from 'rxjs';
import type { Slide } from 'dissolve-lib/core';
import { ARRIVING, revealOnLoad } from 'dissolve-lib/engine/slides';
import { Countdown, decodePicture, isRealBrowser, positionOf, urlOf } from 'dissolve-lib/util';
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
  prepare(slide: Slide, signal: AbortSignal): Observable<Slide>;
  /** How long a download may keep the link to itself, in ms. */
  loadTimeout(): number;
}

/** One button of the strip. Its picture waits for its turn, appears whole, and falls back if it fails. */
@Component({
  // eslint-disable-next-line @angular-eslint/component-selector -- it has to be the button itself
  selector: 'button[dissolveThumbnail]',
  template: `
    <ng-content />
    @if (shown(); as slide) {
      <img
        #img
        alt=""
        decoding="async"
        draggable="false"
        fetchpriority="low"
        [attr.loading]="lazy ? 'lazy' : null"
        [attr.crossorigin]="slide.crossOrigin"
        [attr.referrerpolicy]="slide.referrerPolicy"
        [attr.sizes]="slide.srcset ? sizes : null"
        [attr.srcset]="url(slide.srcset)"
        [attr.src]="url(slide.src)"
        [style.object-position]="position(slide.focus)"
      />
    }
    @if (!picture() && dissolveThumbnailText()) {
      {{ dissolveThumbnailText() }}
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Thumbnail {
  /** The pictures to try. */
  readonly dissolveThumbnail = input.required<readonly CellPicture[]>();
  readonly dissolveThumbnailStrip = input.required<Strip>();
  readonly dissolveThumbnailIndex = input.required<number>();
  /** For when there is no picture. */
  readonly dissolveThumbnailText = input.required<string | number>();

  protected readonly url = urlOf;
  protected readonly position = positionOf;
  /** The prepared picture, from when its download starts. */
  protected readonly shown = signal<Slide | undefined>(undefined);
  protected readonly picture = computed(() => this.dissolveThumbnail().at(this.#failures()));
  protected lazy = false;
  protected sizes = '';

  private readonly img = viewChild<ElementRef<HTMLImageElement>>('img');
  readonly #host: HTMLElement = inject(ElementRef).nativeElement;
  readonly #nonce = inject(CSP_NONCE, { optional: true });
  readonly #failures = linkedSignal({ source: this.dissolveThumbnail, computation: () => 0 });
  /** Tells the downloads that the present picture has no more need of the link. */
  #done: () => void = () => undefined;

  constructor() {
    effect((onCleanup) => {
      const picture = this.picture();
      if (picture) onCleanup(untracked(() => this.#request(picture)));
    });
    afterRenderEffect(() => {
      const slide = this.shown();
      const img = this.img()?.nativeElement;
      if (slide && img) untracked(() => this.#reveal(slide, img));
    });
  }

  /** Gives the function that takes the request back. */
  #request(picture: CellPicture): () => void {
    const strip = this.dissolveThumbnailStrip();
    let attempt: AbortController | undefined;
    // One that hangs goes on loading, but no longer keeps the others waiting.
    const overdue = new Countdown(() => strip.downloads.remove(download));
    const interrupt = (): void => {
      overdue.reset();
      attempt?.abort();
      // Taking an element out of the page does not end its download.
      const img = this.shown() && this.img()?.nativeElement;
      if (img && !img.complete) for (const name of ['srcset', 'src']) img.removeAttribute(name);
      this.shown.set(undefined);
    };
    const start = (): void => {
      attempt = new AbortController();
      this.lazy = strip.isServed();
      this.sizes = `${strip.pitch()}px`;
      if (!this.lazy) this.#host.setAttribute(ARRIVING, 'waiting');
      overdue.reset(strip.loadTimeout());
      overdue.run(!this.lazy && isRealBrowser());
      strip.prepare(picture.slide, attempt.signal).subscribe({
        next: (slide) => this.shown.set({ ...slide }),
        error: () => this.#failures.update((count) => count + 1),
      });
    };
    const rank = (): number => strip.distanceTo(this.dissolveThumbnailIndex());
    const download: Download = { small: picture.small, rank, start, interrupt };
    this.#done = () => {
      overdue.reset();
      strip.downloads.remove(download);
    };

    const onServer = typeof ngServerMode !== 'undefined' && ngServerMode;
    if (strip.isServed() ? picture.small : !isRealBrowser()) start();
    else if (!onServer) strip.downloads.add(download);
    if (onServer && picture.small) revealOnLoad(this.#host, this.#nonce);
    return () => {
      strip.downloads.remove(download);
      if (!onServer) interrupt();
    };
  }

  async #reveal(slide: Slide, img: HTMLImageElement): Promise<void> {
    // If it was interrupted and started again between two renders, Angular has not put these back.
    if (!img.hasAttribute('src')) {
      if (slide.srcset) img.srcset = urlOf(slide.srcset)!;
      img.src = urlOf(slide.src)!;
    }
    const wasThere = img.complete;
    const whole = await decodePicture(img);
    if (slide !== this.shown()) return;
    this.#done();
    if (!whole) return this.#failures.update((count) => count + 1);
    if (!wasThere) this.#host.setAttribute(ARRIVING, 'fading');
    else if (this.#host.getAttribute(ARRIVING) !== 'fading') this.#host.removeAttribute(ARRIVING);
  }
}
