import { NgComponentOutlet, NgTemplateOutlet } from '@angular/common';
import {
  type AfterContentInit,
  afterNextRender,
  afterRenderEffect,
  type AfterViewChecked,
  type AfterViewInit,
  ChangeDetectionStrategy,
  ChangeDetectorRef,
  Component,
  computed,
  contentChild,
  CSP_NONCE,
  type DoCheck,
  ElementRef,
  ErrorHandler,
  inject,
  type OnChanges,
  type OnDestroy,
  type OutputRef,
  signal,
  type Signal,
  type SimpleChanges,
  untracked,
  ViewEncapsulation,
} from '@angular/core';
import { outputFromObservable } from '@angular/core/rxjs-interop';
import { type Observable, of, Subject, type Subscription } from 'rxjs';
import {
  DISSOLVE_LABELS,
  type DissolveCause,
  type DissolveEvent,
  type DissolveFinishedEvent,
  DissolvePicture,
  type DissolvePictureRef,
  type DissolvePrepareContext,
  type DissolveTransitionEvent,
  type HoldReason,
  type Slide,
  type SlideErrorEvent,
  ɵinjectFeatures as injectFeatures,
} from 'dissolve-lib/core';
import {
  addFirstStyle,
  checkChoice,
  checkIndex,
  focusIn,
  inSubscriberZone,
  ofType,
  WEAKEST_LAYER,
} from 'dissolve-lib/util';
import { LayerHost } from 'dissolve-lib/engine/layers';
import { isVideo } from 'dissolve-lib/engine/slides';
import { announcementOf } from './announcement';
import { Bindings } from './bindings';
import type { DissolveButton } from './button';
import { Controls } from './controls/controls';
import { warnOfForeignOptions } from './foreign-options';
import { LayerRenderer } from './layer-renderer';
import { DeferredEmitter } from './outbox';
import { SLIDE_TEMPLATE } from './slide-template';
import { PictureLayer } from './slides/picture-layer';
import type { SlideLayer } from './slides/slide-layer';
import { SlideContent } from './slides/slide-content';
import { SlideshowInputs } from './slideshow-inputs';
import { steerByKey } from './controls/keys';
import { Visitor } from './visitor/visitor';

/** A slideshow of pictures or templates. It needs no stylesheet, provider or set size. */
@Component({
  selector: 'dissolve-slideshow',
  exportAs: 'dissolveSlideshow',
  imports: [
    Controls,
    LayerHost,
    NgComponentOutlet,
    NgTemplateOutlet,
    DissolvePicture,
    SlideContent,
  ],
  templateUrl: './slideshow.html',
  styleUrls: [
    '../engine/layers/layer.css',
    '../engine/slides/box.css',
    './slideshow.css',
    './slides/arrival.css',
    './controls/buttons.css',
  ],
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: {
    role: 'region',
    tabindex: '-1',
    '[attr.aria-roledescription]': 'labels.carousel',
    '[attr.aria-label]': 'label()',
    '[attr.data-paused]': 'isPaused() ? "" : null',
    '(keydown)': 'visitor.onKey($event)',
    '(pointerdown)': 'visitor.onPointer($event)',
    '(pointerup)': 'visitor.onPointer($event)',
  },
})
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- a bare type takes any slides
export class DissolveSlideshow<T = any>
  extends SlideshowInputs<T>
  implements OnChanges, DoCheck, AfterContentInit, AfterViewInit, AfterViewChecked, OnDestroy
{
  readonly #host: HTMLElement = inject(ElementRef).nativeElement;
  readonly #errors = inject(ErrorHandler);
  readonly #view = inject(ChangeDetectorRef);
  readonly #events = new Subject<DissolveEvent<T>>();
  readonly #features = injectFeatures();
  readonly #outbox = new DeferredEmitter();
  readonly #nonce = inject(CSP_NONCE, { optional: true });

  /** @internal */
  protected readonly labels = inject(DISSOLVE_LABELS);
  /** @internal */
  protected readonly template = contentChild(SLIDE_TEMPLATE, { descendants: false });
  /** @internal */
  protected readonly buttons = signal<readonly DissolveButton[]>([]);
  /** @internal */
  protected readonly announcement = signal('');
  /** @internal */
  protected readonly stage: LayerRenderer = new LayerRenderer({
    host: this.#host,
    settings: this,
    features: this.#features,
    nonce: this.#nonce,
    template: () => this.template(),
    emit: (event) => this.#outbox.send(() => this.#events.next(event as DissolveEvent<T>)),
    update: () => this.#outbox.send(() => this.#bindings.tellChanges()),
    announce: (layer, cause) => this.#announce(layer, cause),
    markForCheck: () => this.#view.markForCheck(),
    report: (error) => this.#errors.handleError(error),
  });
  /** @internal */
  protected readonly visitor = new Visitor(this.stage, this.#host);
  /** @internal */
  protected readonly status = this.stage.status;
  /** @internal */
  protected readonly hasToggle = computed(() => {
    if (this.autoplay() && this.status.count() > 1) return true;
    const layers = this.stage.stack.layers();
    const moves = layers.some((layer) => layer.moves());
    const move = layers.map((layer) => this.pictureOf(layer)?.move.options()).find(Boolean);
    // A button that came and went with a clip would drop the focus.
    if (!this.autoplay())
      return moves || !!(move && move.repeat) || this.status.items().some(isVideo);
    return moves || !!move;
  });
  /** @internal */
  protected readonly hasControls = computed(() => {
    const count = this.status.count();
    return count > 1
      ? this.controls() || this.indicators()
      : count > 0 && this.controls() && this.hasToggle();
  });

  readonly #player = this.stage.player;
  readonly #bindings: Bindings = new Bindings(this, this.stage);
  #watch: Subscription | undefined;
  #initialised = false;
  #hadFocus = false;

  /** Transitions, failed slides, holds, and the end of an `order="once"`. */
  readonly events$: Observable<DissolveEvent<T>> = inSubscriberZone(this.#events);
  /** The slide in view or coming into view, whether or not `index` is bound. */
  readonly currentIndex: Signal<number> = this.status.index;
  /** The slide that was last asked for, which may still be loading; else the one in view. */
  readonly targetIndex: Signal<number> = this.status.target;
  /** Whether it is paused deliberately, whether or not `paused` is bound. */
  readonly isPaused: Signal<boolean> = this.status.paused;
  /** Whether it is paused, or an `order="once"` has finished. */
  readonly isStopped: Signal<boolean> = this.status.stopped;
  /** Whether the slide in view, or the next, is still on its way. Lesser downloads should wait. */
  readonly isLoading: Signal<boolean> = this.stage.loading;
  /** The reasons for which autoplay has stopped. */
  readonly holds: Signal<readonly HoldReason[]> = this.status.holds;
  /** The list that it is playing. Unlike `slides`, it follows changes made in place. */
  readonly items = this.status.items.asReadonly() as Signal<readonly T[]>;
  /** Whether its slides are a template's, rather than pictures. */
  readonly hasTemplate: Signal<boolean> = computed(() => !!this.template());
  /** The picture slide in view or coming into view. */
  readonly currentPicture: Signal<DissolvePictureRef | undefined> = computed(
    () => this.pictureOf(this.stage.shown())?.ref,
  );

  /** Another slide has started to come into view, or the list has moved under the present one. */
  readonly indexChange = outputFromObservable(inSubscriberZone(this.#bindings.indexChanges));
  /** The visitor or a method has paused or restarted the show. */
  readonly pausedChange = outputFromObservable(inSubscriberZone(this.#bindings.pausedChanges));
  /** A transition has begun. */
  readonly dissolveStart: OutputRef<DissolveTransitionEvent> = outputFromObservable(
    ofType(this.#events, 'dissolveStart'),
  );
  /** A transition is over. Every start has exactly one end. */
  readonly dissolveEnd: OutputRef<DissolveTransitionEvent> = outputFromObservable(
    ofType(this.#events, 'dissolveEnd'),
  );
  /** A slide could not be shown, and is passed over. */
  readonly slideError: OutputRef<SlideErrorEvent<T>> = outputFromObservable(
    ofType(this.#events, 'slideError'),
  );
  /** With `order="once"`, the last slide has come to rest. */
  readonly finished: OutputRef<DissolveFinishedEvent> = outputFromObservable(
    ofType(this.#events, 'finished'),
  );

  constructor() {
    super();
    // This runs outside Angular's zone, and never on a server.
    afterNextRender(() =>
      this.#outbox.deferDuring(() => {
        this.#watch = this.visitor.watch();
        this.#player.start();
      }),
    );
    afterRenderEffect((onCleanup) => {
      const watch = this.template()?.watchUse(this.#host, () => this.#player.refresh());
      onCleanup(() => watch?.unsubscribe());
    });
  }

  /** Goes on after a pause, or from the first slide once an `order="once"` has finished. */
  play(): void {
    untracked(() => {
      this.#player.hold('paused', false);
      this.#player.replay('api');
    });
  }

  /** Freezes autoplay and Ken Burns where they are. A transition that is under way finishes. */
  pause(): void {
    untracked(() => this.#player.hold('paused', true));
  }

  /** Pauses, or plays if it is stopped. */
  toggle(): void {
    if (untracked(this.isStopped)) this.play();
    else this.pause();
  }

  /** Goes to the next slide. Quick calls add up. */
  next(): void {
    untracked(() => this.#player.go(1, 'api'));
  }

  /** Goes to the previous slide. Quick calls add up. */
  previous(): void {
    untracked(() => this.#player.go(-1, 'api'));
  }

  /** Goes to a slide, once it has loaded. An index outside the list is clamped. */
  goTo(index: number): void {
    untracked(() => this.#player.goTo(checkIndex(index), 'api'));
  }

  /** As `goTo`, for a control of your own: its events have the cause `'control'`. */
  pick(index: number): void {
    untracked(() => this.#player.goTo(checkIndex(index), 'control'));
  }

  /**
   * Answers a key that was pressed in an element outside it, as it would one of its own. In a toolbar whose
   * buttons have a `data-index`, the arrows go to the neighbouring button.
   */
  handleKey(event: KeyboardEvent, element: HTMLElement): void {
    untracked(() => steerByKey(this.#player, element, event));
  }

  /**
   * Stops autoplay until the returned function is called. Clips play on under `'drag'` and `'hover'`,
   * and stop under the other two.
   */
  hold(reason: Exclude<HoldReason, 'paused'> = 'drag'): () => void {
    const allowed = checkChoice('reason', reason, [
      'drag',
      'hover',
      'hidden',
      'offscreen',
    ] as const);
    const set = (held: boolean): void =>
      untracked(() => this.#outbox.deferDuring(() => this.stage.holds.set(set, allowed, held)));
    set(true);
    return () => set(false);
  }

  /** Turns off pause on hover until the returned function is called. */
  ignoreHover(): () => void {
    const { visitor } = this;
    const release = (): void => {
      visitor.hoverIgnorers.delete(release);
      untracked(() => visitor.applyHover());
    };
    visitor.hoverIgnorers.add(release);
    untracked(() => visitor.applyHover());
    return release;
  }

  /** Says that what the fingers or the mouse are doing now is not a swipe. It holds until the next press. */
  claimGesture(): void {
    this.visitor.yieldGesture();
  }

  /** Shows a button in its upper corner until the returned function is called. */
  addButton(button: DissolveButton): () => void {
    untracked(() => this.buttons.update((all) => [...all, button]));
    return () => untracked(() => this.buttons.update((all) => all.filter((one) => one !== button)));
  }

  /** Takes a slide through its features' `prepare`. It emits once, and at once if they all answer so. */
  prepare(slide: Slide, context: DissolvePrepareContext): Observable<Slide> {
    return this.#features?.prepare(slide, context) ?? of(slide);
  }

  ngOnChanges(changes: SimpleChanges): void {
    if (!this.#initialised) return;
    this.#hadFocus = !!focusIn(this.#host);
    this.#apply((name) => name in changes);
  }

  ngDoCheck(): void {
    if (this.stage.list.changed()) this.#outbox.deferDuring(() => this.#player.refresh());
  }

  /** Only now is it known whether there is a template. */
  ngAfterContentInit(): void {
    this.#initialised = true;
    this.#apply(() => true);
  }

  ngAfterViewInit(): void {
    addFirstStyle(this.#host, WEAKEST_LAYER, this.#nonce);
    if (typeof ngDevMode === 'undefined' || ngDevMode) warnOfForeignOptions(this.#host);
  }

  ngAfterViewChecked(): void {
    // A new input may have taken away the control that had the focus.
    if (this.#hadFocus && !focusIn(this.#host)) this.#host.focus({ preventScroll: true });
    this.#hadFocus = false;
  }

  ngOnDestroy(): void {
    this.#watch?.unsubscribe();
    this.stage.destroy();
    this.#player.destroy(() => this.#outbox.send(() => this.#events.complete()));
  }

  /** @internal */
  protected pictureOf(layer: SlideLayer | undefined): PictureLayer | undefined {
    return layer instanceof PictureLayer ? layer : undefined;
  }

  #apply(changed: (input: string) => boolean): void {
    this.#outbox.deferDuring(() => {
      this.#bindings.apply(changed);
      if (changed('pauseOnHover')) this.visitor.applyHover();
      this.#player.refresh();
    });
  }

  /** Nothing is said while it plays by itself. */
  #announce(layer: SlideLayer, cause: DissolveCause): void {
    const byItself =
      cause === 'timer' || (cause === 'slides' && this.autoplay() && !this.isStopped());
    const position = this.labels.position(layer.index() + 1, this.#player.items.length);
    this.announcement.set(byItself ? '' : announcementOf(layer, position));
  }
}
