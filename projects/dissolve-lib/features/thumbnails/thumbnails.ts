import { NgTemplateOutlet } from '@angular/common';
import {
  afterNextRender,
  afterRenderEffect,
  type AfterViewInit,
  ChangeDetectionStrategy,
  Component,
  contentChild,
  CSP_NONCE,
  ElementRef,
  inject,
  input,
  linkedSignal,
  type OnDestroy,
  signal,
  TemplateRef,
  untracked,
  ViewEncapsulation,
} from '@angular/core';
import type { Subscription } from 'rxjs';
import { LABELS } from '../../core/labels';
import { isVideo } from '../../core/slide';
import { check } from '../../private/base/checks';
import { watchOffscreen } from '../../private/base/conditions';
import { addFirstStyle, WEAKEST_LAYER } from '../../private/base/first-style';
import { focusIn } from '../../private/base/focus';
import { listen } from '../../private/base/listen';
import { watchSize } from '../../private/base/resize';
import { sideOf } from '../../slideshow/change';
import type { LayerStage } from '../../slideshow/layer-stage';
import type { DissolveSlideshow } from '../../slideshow/slideshow';
import { steerByKey } from '../../slideshow/visitor/keys';
import { type Cell, cellOf, keepLoaded } from './cell';
import { cellsNear, scrollToShow, type StripView } from './window';

/** Until it has been measured, as on a server: a wide screen. Its pictures are lazy. */
const UNMEASURED: StripView = { scrolled: 0, width: 1000, pitch: 88 };

/** A scrolling strip of buttons, one for each slide of a slideshow. */
@Component({
  selector: 'dissolve-thumbnails',
  imports: [NgTemplateOutlet],
  templateUrl: './thumbnails.html',
  styleUrl: './thumbnails.css',
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: {
    role: 'group',
    '[attr.aria-label]': 'label() ?? labels.thumbnails ?? labels.picker',
    '(keydown)': 'onKey($event)',
  },
})
export class DissolveThumbnails implements AfterViewInit, OnDestroy {
  /** The slideshow that it shows and steers. */
  readonly for = input.required<DissolveSlideshow, DissolveSlideshow>({
    transform: checkSlideshow,
  });
  /** The accessible name. Default: `'Choose a slide'`. */
  readonly label = input<string | null>();

  /** @internal */
  protected readonly labels = inject(LABELS);
  /** @internal */
  protected readonly template = contentChild(TemplateRef);
  /** @internal */
  protected readonly isVideo = isVideo;
  /** @internal */
  protected readonly view = signal(UNMEASURED);
  /** @internal */
  protected readonly cells = linkedSignal<Cell[], Cell[]>({
    source: () => {
      const { status, owner } = this.stage();
      // Taking the focused button away before the focus has moved on would drop that.
      const focused = Number(focusIn(this.#host)?.getAttribute('data-index') ?? status.index());
      return cellsNear(this.view(), status.count(), [status.index(), focused]).map((index) =>
        cellOf(status.items()[index], index, owner.pictures()),
      );
    },
    computation: (cells, before) => keepLoaded(cells, before?.value, this.stage().player.trackBy),
  });

  readonly #host: HTMLElement = inject(ElementRef).nativeElement;
  readonly #nonce = inject(CSP_NONCE, { optional: true });
  #watch: Subscription | undefined;

  constructor() {
    const host = this.#host;
    afterNextRender(() => {
      this.#watch = listen(host, {
        scroll: () => this.#measure(),
        focusin: ({ target, relatedTarget }) => {
          const entering = !host.contains(relatedTarget as Node | null);
          if (entering && (target as Element).matches(':focus-visible')) this.for().pause();
        },
      });
      this.#watch.add(
        watchSize(host, host.firstElementChild!).subscribe(() => this.#showPresent(false)),
      );
      // A page that was detached comes back scrolled to its start.
      this.#watch.add(watchOffscreen(host).subscribe(() => this.#showPresent(false)));
    });
    afterRenderEffect(() => {
      this.for().currentIndex();
      if (focusIn(host))
        host.querySelector<HTMLElement>('[aria-current]')?.focus({ preventScroll: true });
      untracked(() => this.#showPresent(true));
    });
  }

  ngAfterViewInit(): void {
    addFirstStyle(this.#host, WEAKEST_LAYER, this.#nonce);
  }

  ngOnDestroy(): void {
    this.#watch?.unsubscribe();
  }

  /** @internal */
  protected stage(): LayerStage {
    return this.for().stage;
  }

  /** @internal */
  protected isPresent(index: number): boolean {
    return index === this.for().currentIndex();
  }

  /** @internal */
  protected onKey(event: KeyboardEvent): void {
    steerByKey(this.stage().player, this.#host, event);
  }

  #measure(): StripView {
    const host = this.#host;
    const count = this.stage().status.count();
    const pitch = (host.firstElementChild as HTMLElement).offsetWidth / count;
    if (pitch && count)
      this.view.set({ scrolled: Math.abs(host.scrollLeft), width: host.clientWidth, pitch });
    return this.view();
  }

  /** Scrolls the strip alone, where `scrollIntoView` would take the page along. */
  #showPresent(gently: boolean): void {
    const view = this.#measure();
    const scrolled = scrollToShow(view, this.for().currentIndex());
    const distance = Math.abs(scrolled - view.scrolled);
    // Gliding far would fetch every picture on the way.
    const glides = gently && distance < view.width && !this.stage().calm;
    if (distance < 1) return;
    this.#host.scrollTo?.({
      left: sideOf(this.#host, 1) * scrolled,
      behavior: glides ? 'smooth' : 'instant',
    });
    this.#measure();
  }
}

function checkSlideshow(value: DissolveSlideshow): DissolveSlideshow {
  check(value?.stage, 'for', value, 'a <dissolve-slideshow>, as in [for]="show"');
  return value;
}
