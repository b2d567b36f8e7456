import {
  afterNextRender,
  afterRenderEffect,
  type AfterViewInit,
  computed,
  CSP_NONCE,
  Directive,
  ElementRef,
  inject,
  input,
  linkedSignal,
  type OnChanges,
  type OnDestroy,
  signal,
  untracked,
} from '@angular/core';
import { combineLatest, type Observable, Subject, type Subscription } from 'rxjs';
import type {
  KenBurnsEvent,
  KenBurnsInput,
  KenBurnsOptions,
  TransitionItem,
} from 'dissolve-lib/core';
import {
  type MoveTiming,
  closestTrack,
  SERVICES_OF_BOXES,
  trackTimings,
} from 'dissolve-lib/engine/slides';
import {
  addFirstStyle,
  inSubscriberZone,
  positionOf,
  watchOffscreen,
  watchTabHidden,
} from 'dissolve-lib/util';
import {
  type Appearance,
  PanZoomAnimation,
  checkKenBurns,
  isHeld,
  type MoveSpec,
  MOVING_SLIDE,
  writeServerMove,
} from 'dissolve-lib/engine/pan-zoom';
import { boxesAround, FILL_PARENT, respectHeight } from './parent';

const STANDALONE: MoveTiming = { duration: 15000, held: () => false };

/**
 * Pans and zooms an `<img>`, a `<video>` or any other element that fills a clipping parent. It
 * works alone, on the services' tracks, and in a slideshow's template.
 */
@Directive({
  selector: '[kenBurns]:not(dissolve-slideshow)',
  exportAs: 'kenBurns',
  host: {
    class: 'dissolve-ken-burns',
    '[class.dissolve-on-track]': 'onTrack()',
    '[attr.data-move]': 'kind()',
    '[style.object-position]': 'position()',
  },
})
export class KenBurns implements OnChanges, AfterViewInit, OnDestroy {
  /** The options of the move, or `false` for none. New options start a new move. */
  readonly kenBurns = input<KenBurnsOptions | false, KenBurnsInput>(
    {},
    { transform: checkKenBurns },
  );
  /**
   * A service's `itemA` or `itemB`. A new move starts each time that track is shown. It is not
   * needed inside `[dissolveTracks]`.
   */
  readonly kenBurnsTrack = input<TransitionItem<unknown> | null>();

  readonly #events = new Subject<KenBurnsEvent>();
  /** Emits when a move starts, pauses, resumes and finishes. */
  readonly events$: Observable<KenBurnsEvent> = inSubscriberZone(this.#events);

  protected readonly position = computed(() => positionOf((this.kenBurns() || {}).focus));

  /**
   * Tells a carousel whether it needs a pause button.
   * @internal
   */
  protected readonly kind = computed(() => {
    const options = this.kenBurns();
    return options ? (options.repeat ? 'repeat' : 'once') : null;
  });

  readonly #element: HTMLElement = inject(ElementRef).nativeElement;
  readonly #nonce = inject(CSP_NONCE, { optional: true });
  readonly #slide = inject(MOVING_SLIDE, { optional: true });
  readonly #services = inject(SERVICES_OF_BOXES);
  readonly #paused = signal(false);
  readonly #hidden = signal(false);
  readonly #restarts = signal(0);
  #visibilityWatch: Subscription | undefined;
  #destroyed = false;

  /** An equal object, as a getter returns on every change detection, must not restart the move. */
  readonly #options = computed(this.kenBurns, {
    equal: (a, b) => JSON.stringify(a) === JSON.stringify(b),
  });

  /** The track that contains it, if it is inside a box. */
  readonly #closestTrack = signal<TransitionItem<unknown> | undefined>(undefined);
  readonly #track = computed(() => this.kenBurnsTrack() ?? this.#closestTrack());

  readonly #trackInView = computed(() => {
    const item = this.#track();
    return item && (item.state === 'show' || trackTimings.get(item)?.previewed())
      ? item
      : undefined;
  });

  readonly #trackAppearance = linkedSignal<
    TransitionItem<unknown> | undefined,
    Appearance | undefined
  >({
    source: this.#trackInView,
    computation: (item, before) => {
      if (!item || (before?.source && isSameAppearance(before.source, item))) return before?.value;
      return { turn: 0, ...(trackTimings.get(item) ?? STANDALONE), delay: 0 };
    },
  });

  /** @internal */
  protected readonly onTrack = computed(() => !!this.#track());

  readonly #appearance = computed((): Appearance | undefined => {
    if (this.onTrack()) return this.#trackAppearance();
    return this.#slide ? this.#slide.appearance() : { ...STANDALONE, turn: 0, delay: 0 };
  });

  readonly #spec = computed((): MoveSpec | undefined => {
    const options = this.#options();
    const appearance = this.#appearance();
    return options && appearance ? { options, appearance } : undefined;
  });

  constructor() {
    const animation = signal<PanZoomAnimation | undefined>(undefined);
    afterRenderEffect(() => this.#findTrack());
    afterRenderEffect((onCleanup) => {
      // Read so that `restart()` runs this again.
      this.#restarts();
      const spec = this.#spec();
      if (!spec) return;
      const element = this.#element;
      const running = untracked(
        () =>
          new PanZoomAnimation(element, boxesAround(element), spec, (type) =>
            this.#events.next({ type }),
          ),
      );
      animation.set(running);
      onCleanup(() => {
        // Under `animate.leave` the element outlasts the directive.
        if (this.#destroyed) running.freeze();
        else running.destroy();
        animation.set(undefined);
      });
    });
    afterRenderEffect(() => {
      const spec = this.#spec();
      const held = this.#paused() || this.#hidden() || (!!spec && isHeld(spec));
      const running = animation();
      untracked(() => running?.setPaused(held));
    });
    // A move from the server's HTML has been running while the picture or the script was loading.
    afterRenderEffect(() => {
      const timeLeft = this.#spec()?.appearance.timeLeft?.();
      if (timeLeft) animation()?.extendTo(timeLeft);
    });
    afterNextRender(() => {
      respectHeight(this.#element);
      this.#visibilityWatch = combineLatest([
        watchTabHidden(),
        watchOffscreen(this.#element),
      ]).subscribe((reasons) => this.#hidden.set(reasons.includes(true)));
    });
  }

  /** Freezes the move where it is. */
  pause(): void {
    this.#paused.set(true);
  }

  /** Resumes the move after `pause()`. */
  play(): void {
    this.#paused.set(false);
  }

  /** Plays the move from its first frame. */
  restart(): void {
    this.#restarts.update((count) => count + 1);
    this.play();
  }

  ngOnChanges(): void {
    if (this.kenBurns()) this.#slide?.moves.set(true);
  }

  ngAfterViewInit(): void {
    addFirstStyle(this.#element, FILL_PARENT, this.#nonce);
    if (typeof ngServerMode !== 'undefined' && ngServerMode) {
      this.#findTrack();
      const spec = this.#spec();
      if (spec && !isHeld(spec)) writeServerMove(this.#element, spec, this.#nonce);
    }
  }

  ngOnDestroy(): void {
    this.#destroyed = true;
    this.#visibilityWatch?.unsubscribe();
    this.#events.complete();
  }

  #findTrack(): void {
    // A slideshow inside a track has its own timing.
    if (!this.#slide) this.#closestTrack.set(closestTrack(this.#element, this.#services));
  }
}

/** An item that is emitted again is a new object, but must not restart the move. */
function isSameAppearance(a: TransitionItem<unknown>, b: TransitionItem<unknown>): boolean {
  const appearanceOf = (item: TransitionItem<unknown>): unknown =>
    trackTimings.get(item)?.appearance ?? item.data;
  return appearanceOf(a) === appearanceOf(b);
}
