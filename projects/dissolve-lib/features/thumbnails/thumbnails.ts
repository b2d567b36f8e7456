import { NgTemplateOutlet } from '@angular/common';
import {
  afterNextRender,
  afterRenderEffect,
  type AfterViewInit,
  ChangeDetectionStrategy,
  ChangeDetectorRef,
  Component,
  computed,
  contentChild,
  CSP_NONCE,
  effect,
  ElementRef,
  inject,
  input,
  linkedSignal,
  type OnDestroy,
  TemplateRef,
  untracked,
  ViewEncapsulation,
} from '@angular/core';
import type { Subscription } from 'rxjs';
import { DISSOLVE_LABELS, ɵinjectFeatures as injectFeatures } from 'dissolve-lib/core';
import { navigateByKey } from 'dissolve-lib/engine/controls';
import { isVideo } from 'dissolve-lib/engine/slides';
import {
  addFirstStyle,
  Countdown,
  focusButtonOf,
  focusIn,
  isServerRendered,
  listen,
  nextMicrotask,
  type TrackBy,
  watchOffscreen,
  watchSize,
  WEAKEST_LAYER,
} from 'dissolve-lib/util';
import { type Cell, cellOf, keepLoaded } from './cell';
import { Downloads } from './downloads';
import { checkSource, hasTemplate, prepare, type Source } from './source';
import { StripScroller } from './strip-scroller';
import { type Strip, Thumbnail } from './thumbnail';
import { cellsNear } from './window';

/** A cell's height divided by its width. */
const CELL_RATIO = 0.75;
/** In place of `loadTimeout`, for a service without a box. In ms. */
const BOXLESS_TIMEOUT = 10000;

/** A scrolling strip of buttons, one for each slide of a slideshow or a service. */
@Component({
  selector: 'dissolve-thumbnails',
  imports: [NgTemplateOutlet, Thumbnail],
  templateUrl: './thumbnails.html',
  styleUrls: ['../../engine/loading/reveal.css', './thumbnails.css'],
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: {
    // In a toolbar a screen reader leaves the arrow keys to the page.
    role: 'toolbar',
    '[attr.aria-label]': 'label() ?? labels.thumbnails ?? labels.picker',
    '(keydown)': 'onKey($event)',
  },
})
export class DissolveThumbnails implements AfterViewInit, OnDestroy {
  /** The slideshow that it shows and controls, or a service whose items are URLs or `Slide`s. */
  readonly for = input.required<Source, Source>({ transform: checkSource });
  /** The accessible name. Default: `'Choose a slide'`. */
  readonly label = input<string | null>();

  /** @internal */
  protected readonly host: HTMLElement = inject(ElementRef).nativeElement;
  /** @internal */
  protected readonly labels = inject(DISSOLVE_LABELS);
  /** @internal */
  protected readonly template = contentChild(TemplateRef);
  /** @internal */
  protected readonly isVideo = isVideo;
  /** @internal */
  protected readonly none = [];
  /** @internal */
  protected readonly count = computed(() => this.for().items().length);

  readonly #nonce = inject(CSP_NONCE, { optional: true });
  readonly #view = inject(ChangeDetectorRef);
  readonly #features = injectFeatures();
  readonly #scroller = new StripScroller(this.host, this.count);
  #fromServer = isServerRendered(this.host);
  #watch: Subscription | undefined;

  /** @internal */
  protected readonly cells = linkedSignal<Cell[], Cell[]>({
    source: () => {
      const show = this.for();
      // Removing the focused button before the focus has moved would lose the focus.
      const focused = Number(focusIn(this.host)?.getAttribute('data-index') ?? show.currentIndex());
      const kept = [show.currentIndex(), show.targetIndex(), focused];
      const indexes = cellsNear(this.#scroller.view(), this.count(), kept);
      return indexes.map((index) => cellOf(show.items()[index], index, hasTemplate(show)));
    },
    computation: (cells, before) =>
      cells.map((cell) => {
        const old = before?.value.find(({ index }) => index === cell.index);
        return keepLoaded(cell, old, this.#trackBy(), () => this.#queryMayWait(cell));
      }),
  });

  /** @internal */
  protected readonly strip: Strip = {
    downloads: new Downloads(),
    isFromServer: () => this.#fromServer,
    cellWidth: () => this.#scroller.view().cellWidth,
    distanceTo: (index) => Math.abs(index - this.for().currentIndex()),
    loadTimeout: () => this.for().ɵcontroller.view()?.loadTimeout() ?? BOXLESS_TIMEOUT,
    prepare: (picture, slide, listener) => {
      const width = this.#fromServer
        ? undefined
        : Math.ceil(this.strip.cellWidth() * devicePixelRatio);
      const height = width && Math.ceil(CELL_RATIO * width);
      const context = { use: 'thumbnail', width, height, fit: 'cover', zoom: 1 } as const;
      picture.prepare(
        slide,
        (one, all) => prepare(this.for(), this.#features, one, all),
        context,
        listener,
      );
    },
  };

  constructor() {
    afterNextRender(() => {
      this.#fromServer = false;
      this.#watch = this.#watchStrip();
    });
    this.#followShow();
    this.#loadAfterSlides();
  }

  ngAfterViewInit(): void {
    addFirstStyle(this.host, WEAKEST_LAYER, this.#nonce);
  }

  ngOnDestroy(): void {
    this.#watch?.unsubscribe();
    this.strip.downloads.setOpen(false);
  }

  /** @internal */
  protected nameOf({ index, alt }: Cell): string {
    const name = this.labels.goTo(index + 1, this.count());
    return alt ? `${name}: ${alt}` : name;
  }

  /** @internal */
  protected onKey(event: KeyboardEvent): void {
    if (!navigateByKey(this.for().ɵcontroller, this.host, event)) return;
    // Tab may be pressed before the next render, which would move the tab stop or add its button.
    this.#view.detectChanges();
    focusButtonOf(this.for().targetIndex(), this.host);
  }

  /** @internal */
  protected pick(index: number): void {
    this.for().ɵcontroller.goTo(index, 'control');
  }

  #trackBy(): TrackBy<unknown> | undefined {
    return this.for().ɵcontroller.player.options.trackBy;
  }

  /** As in the show, it waits for its item's turn. Under polling, downloads that were restarted would never end. */
  #queryMayWait({ index }: Cell): boolean {
    const { autoplays, stopped, index: current } = this.for().ɵcontroller;
    return (autoplays() && !stopped() && index !== current()) || this.strip.downloads.busy();
  }

  #watchStrip(): Subscription {
    const { host } = this;
    const scroller = this.#scroller;
    const showPresent = (): void => scroller.show(this.for().currentIndex(), false);
    const watch = scroller.watch();
    watch.add(
      listen(host, {
        focusin: ({ target, relatedTarget }) => {
          const entering = !host.contains(relatedTarget as Node | null);
          if (entering && (target as Element).matches(':focus-visible')) this.for().pause();
        },
      }),
    );
    watch.add(
      watchSize(host, host.firstElementChild!).subscribe(() =>
        scroller.inUse ? scroller.measure() : showPresent(),
      ),
    );
    // A page that was detached comes back scrolled to its start.
    watch.add(watchOffscreen(host).subscribe(showPresent));
    return watch;
  }

  /** Keeps the current cell in view. A strip that is in use scrolls only for a requested step. */
  #followShow(): void {
    let requested = false;
    effect((onCleanup) => {
      const steps = this.for().events$.subscribe((event) => {
        if (event.type === 'dissolveStart')
          requested = event.cause !== 'timer' && event.cause !== 'slides';
      });
      onCleanup(() => steps.unsubscribe());
    });
    afterRenderEffect(() => {
      const index = this.for().targetIndex();
      if (focusIn(this.host)) focusButtonOf(index, this.host);
    });
    afterRenderEffect(() => {
      const index = this.for().currentIndex();
      // After the event, which is deferred when an input caused it.
      nextMicrotask().then(() => {
        if (requested || !this.#scroller.inUse) this.#scroller.show(index, true);
        requested = false;
      });
    });
  }

  /** Thumbnails load while no slide is loading, or once a slide has taken `loadTimeout`. */
  #loadAfterSlides(): void {
    const { downloads } = this.strip;
    const timeout = new Countdown(() => downloads.setOpen(true));
    afterRenderEffect((onCleanup) => {
      const show = this.for();
      const busy = !!show.ɵcontroller.view()?.downloading();
      // Tracked so that each new slide gets the network, and a full timeout, again.
      show.currentIndex();
      timeout.reset(this.strip.loadTimeout());
      timeout.run(busy);
      untracked(() => downloads.setOpen(!busy));
      onCleanup(() => timeout.reset());
    });
  }
}
