import {
  afterRenderEffect,
  type AfterViewChecked,
  computed,
  Directive,
  type DoCheck,
  ElementRef,
  inject,
  type OnDestroy,
  type OutputRef,
  signal,
  untracked,
} from '@angular/core';
import { outputFromObservable } from '@angular/core/rxjs-interop';
import type { Subscription } from 'rxjs';
import { DISSOLVE_LABELS, type DissolveCause } from 'dissolve-lib/core';
import type { ControllerApi, PreviewNext } from 'dissolve-lib/engine/controller';
import { type Carousel, type Interaction, watchInteraction } from 'dissolve-lib/engine/interaction';
import { focusIn, inSubscriberZone } from 'dissolve-lib/util';
import { labelFor, setDefaultAttributes } from './default-attributes';
import { IndexBinding } from './index-binding';
import { navigateByKey } from './keys';
import { LiveRegion } from './live-region';
import { Swipes } from './swipes';

/** A shorter press is a tap, and is not reported as a hold. In ms. */
const TAP_TIME = 250;

/** Where `[dissolveCarousel]` and the slideshow differ. */
export interface HostedCarousel extends Carousel {
  readonly previewNext: PreviewNext;
  /** Whether a carousel round it plays the same slides, and so has the role and pauses for the user. */
  isWrapped?(): boolean;
  /** Its name, unless the app gives it one by an attribute. */
  label?(): string;
  /** `undefined` if it has no slides of its own to announce. It may read signals. */
  liveRegionParent(): Element | undefined;
  /** What is said of the visible or incoming slide. */
  spokenParts(): unknown[];
  onOffscreen?(offscreen: boolean): void;
}

/** What makes an element a carousel: its role, announcements, keys, swipes, pauses and bound index. */
@Directive({
  host: {
    role: 'region',
    tabindex: '-1',
    '[attr.data-paused]': 'carousel.controller()?.paused() ? "" : null',
    // Carousels may nest, and one may be projected into another, where it cannot inject that.
    '[attr.data-swipe]': 'swipes() ? carousel.allows("swipe") : null',
    // Host listeners, because Angular replays their events from before hydration.
    '(keydown)': 'onKey($event)',
    '(pointerdown)': 'swipes()?.replay($event)',
    '(pointerup)': 'swipes()?.replay($event)',
  },
})
export abstract class CarouselHost implements DoCheck, AfterViewChecked, OnDestroy {
  abstract readonly ɵcarousel: HostedCarousel;

  protected readonly host: HTMLElement = inject(ElementRef).nativeElement;
  protected readonly labels = inject(DISSOLVE_LABELS);
  protected readonly indexBinding = new IndexBinding();
  protected readonly swipes = computed(() => {
    const controller = this.ɵcarousel.controller();
    return controller && new Swipes(this.host, controller, this.ɵcarousel.previewNext);
  });

  /** Another item has started to enter, or a list change has moved the current one. */
  readonly indexChange: OutputRef<number> = outputFromObservable(
    inSubscriberZone(this.indexBinding.changes),
  );

  readonly #liveRegion = new LiveRegion(this.labels);
  /** The transition that started last. */
  readonly #started = signal<{ cause: DissolveCause } | undefined>(undefined);
  #interaction: Interaction | undefined;
  #hadFocus = false;

  constructor() {
    afterRenderEffect((onCleanup) => {
      const controller = this.ɵcarousel.controller();
      const watch = controller && untracked(() => this.#watch(controller));
      onCleanup(() => watch?.unsubscribe());
    });
    let announced: unknown;
    afterRenderEffect({
      // Before any carousel measures itself, or each would cost a layout.
      write: () => this.#liveRegion.moveTo(this.ɵcarousel.liveRegionParent()),
      mixedReadWrite: () => {
        const { controller, spokenParts } = this.ɵcarousel;
        const [show, started] = [controller(), this.#started()];
        if (show && started && started !== announced)
          untracked(() => this.#liveRegion.announce(show, started.cause, spokenParts));
        announced = started;
      },
    });
  }

  /** Host bindings cannot spell its other name. */
  protected get carousel(): HostedCarousel {
    return this.ɵcarousel;
  }

  ngDoCheck(): void {
    this.#hadFocus = !!focusIn(this.host);
  }

  ngAfterViewChecked(): void {
    const { host } = this;
    const { isWrapped, label } = this.ɵcarousel;
    if (isWrapped?.() && host.getAttribute('role') === 'region') host.setAttribute('role', 'group');
    setDefaultAttributes(host, {
      'aria-roledescription': isWrapped?.() ? null : this.labels.carousel,
      'aria-label': label ? labelFor(host, label()) : null,
    });
    // The app or an input may have removed the control that had the focus.
    const isFocusLost = this.#hadFocus && document.activeElement === document.body;
    if (isFocusLost) host.focus({ preventScroll: true });
  }

  ngOnDestroy(): void {
    this.indexBinding.follow();
    this.#liveRegion.moveTo();
  }

  /** Call it when `allows('pauseOnHover')` may have changed. */
  protected updateHover(): void {
    this.ɵcarousel.controller()?.emitter.deferDuring(() => this.#interaction?.updateHover());
  }

  protected onKey(event: KeyboardEvent): void {
    const controller = this.ɵcarousel.controller();
    if (controller && this.ɵcarousel.allows('keyboard'))
      navigateByKey(controller, this.host, event);
  }

  #watch(controller: ControllerApi): Subscription {
    const { allows, isWrapped, onOffscreen } = this.ɵcarousel;
    const swipes = this.swipes()!;
    const { watch } = (this.#interaction = watchInteraction(this.host, controller, {
      focus: 'pause',
      tapTime: TAP_TIME,
      pauseOnHover: () => allows('pauseOnHover') && !isWrapped?.(),
      counts: () => !isWrapped?.(),
      onPress: (pressed) => controller.setPressed(pressed),
      onOffscreen: (offscreen) => {
        if (offscreen) swipes.end();
        onOffscreen?.(offscreen);
      },
    }));
    watch.add(swipes.watch());
    watch.add(
      controller.events.subscribe(
        (event) => event.type === 'dissolveStart' && this.#started.set(event),
      ),
    );
    return watch;
  }
}
