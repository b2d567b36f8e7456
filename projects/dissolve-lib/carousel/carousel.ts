import {
  afterRenderEffect,
  type AfterViewChecked,
  booleanAttribute,
  ChangeDetectorRef,
  computed,
  Directive,
  type DoCheck,
  effect,
  ElementRef,
  inject,
  input,
  type OnChanges,
  type OutputRef,
  signal,
  type SimpleChanges,
  untracked,
} from '@angular/core';
import { outputFromObservable } from '@angular/core/rxjs-interop';
import type { Subscription } from 'rxjs';
import { DISSOLVE_LABELS, type DissolveCause } from 'dissolve-lib/core';
import type { ControllerApi } from 'dissolve-lib/engine/controller';
import {
  IndexBinding,
  navigateByKey,
  setDefaultAttributes,
  Swipes,
  watchCarousel,
} from 'dissolve-lib/engine/controls';
import { type Carousel, CAROUSEL, type Interaction } from 'dissolve-lib/engine/interaction';
import type { Dissolve } from 'dissolve-lib/services';
import type { DissolveSlideshow } from 'dissolve-lib/slideshow';
import { check, checkIndex, focusIn, inSubscriberZone, type OrDefault } from 'dissolve-lib/util';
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
    role: 'region',
    tabindex: '-1',
    '[attr.data-current-index]': 'controller()?.count() ? controller()!.index() : null',
    '[attr.data-paused]': 'controller()?.paused() ? "" : null',
    '[attr.data-loading]': 'controller()?.waiting() ? "" : null',
    '[attr.data-dragging]': 'swipes()?.dragging() ? "" : null',
    '[style.touch-action]': 'swipe() ? "pan-y pinch-zoom" : null',
    // Host listeners, because Angular replays their events from before hydration.
    '(keydown)': 'onKey($event)',
    '(pointerdown)': 'swipes()?.replay($event)',
    '(pointerup)': 'swipes()?.replay($event)',
  },
})
export class DissolveCarousel implements OnChanges, DoCheck, AfterViewChecked {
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

  readonly #index = new IndexBinding();
  /** Another item has started to enter, or a list change has moved the current one. */
  readonly indexChange: OutputRef<number> = outputFromObservable(
    inSubscriberZone(this.#index.changes),
  );

  readonly #element: HTMLElement = inject(ElementRef).nativeElement;
  readonly #labels = inject(DISSOLVE_LABELS);
  /** A slideshow names and announces its own slides. */
  readonly #slides = computed(() => {
    const show = this.dissolveCarousel();
    return show && 'itemA' in show ? new CarouselSlides(show, this.#element, this.#labels) : null;
  });
  /** The transition that started last. */
  readonly #started = signal<{ cause: DissolveCause } | undefined>(undefined);
  #interaction: Interaction | undefined;
  #hadFocus = false;

  /** @internal */
  protected readonly controller = computed(() => this.dissolveCarousel()?.ɵcontroller);
  /** @internal */
  protected readonly swipes = computed(() => {
    const controller = this.controller();
    return controller && new Swipes(this.#element, controller, this.swipe);
  });
  /** @internal */
  readonly ɵcarousel: Carousel = {
    element: this.#element,
    controller: this.controller,
    pausable: computed(() => {
      const controller = this.controller();
      const hasMoves = controller?.view()?.pausable?.() ?? this.#slides()?.moves();
      return !!controller?.count() && (controller.autoplays() || !!hasMoves);
    }),
    allows: (input) => this[input](),
  };

  constructor() {
    afterRenderEffect((onCleanup) => {
      const controller = this.controller();
      const watch = controller && untracked(() => this.#watch(controller));
      onCleanup(() => watch?.unsubscribe());
    });
    afterRenderEffect(() => {
      this.pauseOnHover();
      this.#interaction?.updateHover();
    });
    afterRenderEffect(() => {
      this.controller()?.index();
      this.controller()?.target();
      this.controller()?.count();
      untracked(() => this.#emitIndex());
    });
    this.#presentSlides();
    if (typeof ngDevMode === 'undefined' || ngDevMode) {
      const warned = new Set<string>();
      afterRenderEffect(() => {
        const controller = this.controller();
        if (controller) warnOfWrongUsage(this.#element, controller, warned);
      });
    }
  }

  ngOnChanges(changes: SimpleChanges): void {
    const controller = this.controller();
    const index = this.index();
    const isNewShow = 'dissolveCarousel' in changes;
    if (!controller || !(isNewShow || 'index' in changes)) return;
    const isNewIndex = this.#index.accept(index ?? controller.index());
    if (index === undefined || !(isNewShow || isNewIndex)) return;
    controller.emitter.deferDuring(() => {
      // Without a box, nothing of the service has been seen yet.
      if (isNewShow && !controller.view()) controller.player.startAt(index);
      else controller.goTo(index, 'api');
    });
  }

  ngDoCheck(): void {
    this.#hadFocus = !!focusIn(this.#element);
  }

  ngAfterViewChecked(): void {
    const element = this.#element;
    setDefaultAttributes(element, { 'aria-roledescription': this.#labels.carousel });
    this.#slides()?.update();
    // The app may have removed the control that had the focus.
    const isFocusLost = this.#hadFocus && document.activeElement === document.body;
    if (isFocusLost) element.focus({ preventScroll: true });
  }

  /** @internal */
  protected onKey(event: KeyboardEvent): void {
    const controller = this.controller();
    if (controller && this.keyboard()) navigateByKey(controller, this.#element, event);
  }

  #watch(controller: ControllerApi): Subscription {
    const { watch } = (this.#interaction = watchCarousel(
      this.#element,
      controller,
      this.swipes()!,
      {
        pauseOnHover: this.pauseOnHover,
        counts: () => true,
      },
    ));
    watch.add(
      controller.events.subscribe((event) => {
        if (event.type !== 'dissolveStart') return;
        this.#started.set(event);
        this.#emitIndex();
      }),
    );
    return watch;
  }

  #emitIndex(): void {
    const controller = this.controller();
    if (controller) this.#index.emitChange(controller.player);
  }

  /** The tracks may be in a child component, which is rendered without this directive's own view. */
  #presentSlides(): void {
    effect((onCleanup) => {
      const slides = this.#slides();
      onCleanup(() => slides?.destroy());
    });
    afterRenderEffect(() => {
      this.#slides()?.update();
      this.#slides()?.addLiveRegion();
    });
    afterRenderEffect(() => {
      const cause = this.#started()?.cause;
      if (cause) untracked(() => this.#slides()?.announce(cause));
    });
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
