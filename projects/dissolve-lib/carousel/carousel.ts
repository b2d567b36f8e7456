import {
  afterRenderEffect,
  booleanAttribute,
  ChangeDetectorRef,
  computed,
  Directive,
  effect,
  inject,
  input,
  type OnChanges,
  type SimpleChanges,
} from '@angular/core';
import { CarouselHost, type HostedCarousel } from 'dissolve-lib/engine/controls';
import { CAROUSEL } from 'dissolve-lib/engine/interaction';
import { type Dissolve, ɵpreviewTracks as previewTracks } from 'dissolve-lib/services';
import type { DissolveSlideshow } from 'dissolve-lib/slideshow';
import { check, checkIndex, type OrDefault } from 'dissolve-lib/util';
import { CarouselSlides } from './carousel-slides';
import { warnOfWrongUsage } from './usage-warnings';

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- it takes a service of any items
type Show = OrDefault<Dissolve<any> | DissolveSlideshow>;

/**
 * Makes your own element a carousel: it gets the slideshow's roles, announcements, keys and swipes.
 * The controls inside it steer its service. Give it an `aria-label`.
 */
@Directive({
  selector: '[dissolveCarousel]',
  providers: [{ provide: CAROUSEL, useFactory: () => inject(DissolveCarousel).ɵcarousel }],
  host: {
    class: 'dissolve-carousel',
    '[attr.data-current-index]': 'controller()?.count() ? controller()!.index() : null',
    '[attr.data-loading]': 'controller()?.waiting() ? "" : null',
    '[attr.data-dragging]': 'swipes()?.dragging() ? "" : null',
    '[style.touch-action]': 'swipe() ? "pan-y pinch-zoom" : null',
  },
})
export class DissolveCarousel extends CarouselHost implements OnChanges {
  /** A service, or the template reference of a `<dissolve-slideshow>`. It may come late, and may be replaced. */
  readonly dissolveCarousel = input.required<Show, Show>({ transform: checkShow });
  /** Whether the arrow keys, Home and End steer it. They always work among the dots. Default: `true`. */
  readonly keyboard = input(true, { transform: booleanAttribute });
  /** Whether a sideways drag changes the item. Default: `true`. */
  readonly swipe = input(true, { transform: booleanAttribute });
  /** Stops autoplay while a mouse is over it. Default: `true`. */
  readonly pauseOnHover = input(true, { transform: booleanAttribute });
  /** The item in view, from 0. It is two-way, and clamped to the list. Default: the service's own. */
  readonly index = input<number | undefined, OrDefault<number | string>>(undefined, {
    transform: (value) => (value === null || value === undefined ? undefined : checkIndex(value)),
  });

  /** A slideshow names and announces its own slides. */
  readonly #slides = computed(() => {
    const show = this.dissolveCarousel();
    return show && 'itemA' in show ? new CarouselSlides(show, this.host, this.labels) : null;
  });

  /** @internal */
  protected readonly controller = computed(() => this.dissolveCarousel()?.ɵcontroller);
  readonly ɵcarousel: HostedCarousel = {
    element: this.host,
    controller: this.controller,
    pausable: computed(() => {
      const controller = this.controller();
      const hasMoves = controller?.view()?.pausable?.() ?? this.#slides()?.moves();
      return !!controller?.count() && (controller.autoplays() || !!hasMoves);
    }),
    allows: (input) => this[input](),
    previewNext: () => {
      const show = this.dissolveCarousel()!;
      return 'itemA' in show ? previewTracks(show) : show.ɵcarousel.previewNext();
    },
    liveRegionParent: () => this.#slides()?.liveRegionParent(),
    spokenParts: () => this.#slides()?.spokenParts() ?? [],
  };

  constructor() {
    super();
    this.#presentSlides();
    if (typeof ngDevMode === 'undefined' || ngDevMode) {
      const warned = new Set<string>();
      afterRenderEffect(() => {
        const controller = this.controller();
        if (controller) warnOfWrongUsage(this.host, controller, warned);
      });
    }
  }

  ngOnChanges(changes: SimpleChanges): void {
    const controller = this.controller();
    const index = this.index();
    const isNewShow = 'dissolveCarousel' in changes;
    if (isNewShow) this.indexBinding.follow(controller);
    else if ('pauseOnHover' in changes) this.updateHover();
    if (!controller || !(isNewShow || 'index' in changes)) return;
    const isNewIndex = this.indexBinding.accept(index ?? controller.index());
    if (index === undefined || !(isNewShow || isNewIndex)) return;
    controller.emitter.deferDuring(() => {
      // Without a box, nothing of the service has been seen yet.
      if (isNewShow && !controller.view()) controller.player.startAt(index);
      else controller.goTo(index, 'api');
    });
  }

  override ngAfterViewChecked(): void {
    super.ngAfterViewChecked();
    this.#slides()?.update();
  }

  /** The tracks may be in a child component, which is rendered without this directive's own view. */
  #presentSlides(): void {
    effect((onCleanup) => {
      const slides = this.#slides();
      onCleanup(() => slides?.destroy());
    });
    afterRenderEffect(() => this.#slides()?.update());
    if (typeof ngServerMode !== 'undefined' && ngServerMode) {
      const view = inject(ChangeDetectorRef);
      effect(() => {
        this.#slides()?.update();
        view.markForCheck();
      });
    }
  }
}

function checkShow(value: Show): Show {
  const valid = value === null || value === undefined || value.ɵcontroller;
  const allowed = 'a CrossDissolve, a SequenceDissolve or a <dissolve-slideshow>';
  check(valid, 'dissolveCarousel', value, allowed);
  return value;
}
