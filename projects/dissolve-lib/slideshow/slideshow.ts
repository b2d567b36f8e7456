import { NgComponentOutlet, NgTemplateOutlet } from '@angular/common';
import {
  type AfterContentInit,
  afterNextRender,
  afterRenderEffect,
  type AfterViewInit,
  ChangeDetectionStrategy,
  ChangeDetectorRef,
  Component,
  computed,
  contentChild,
  CSP_NONCE,
  ErrorHandler,
  inject,
  type OnChanges,
  type OutputRef,
  signal,
  type Signal,
  type SimpleChanges,
  untracked,
  ViewEncapsulation,
} from '@angular/core';
import { outputFromObservable } from '@angular/core/rxjs-interop';
import { type Observable, of, Subject } from 'rxjs';
import {
  type DissolveEvent,
  type DissolveFinishedEvent,
  DissolvePicture,
  type DissolvePictureRef,
  type DissolvePrepareContext,
  type DissolveProgress,
  type DissolveTransitionEvent,
  type HoldReason,
  ɵinjectFeatures as injectFeatures,
  type Slide,
  type SlideErrorEvent,
} from 'dissolve-lib/core';
import type { Controller, ControllerApi } from 'dissolve-lib/engine/controller';
import { type HostedCarousel, navigateByKey } from 'dissolve-lib/engine/controls';
import { CAROUSEL } from 'dissolve-lib/engine/interaction';
import { LayerHost } from 'dissolve-lib/engine/layers';
import { isVideo } from 'dissolve-lib/engine/slides';
import {
  addFirstStyle,
  inSubscriberZone,
  ofType,
  type TrackBy,
  WEAKEST_LAYER,
} from 'dissolve-lib/util';
import type { DissolveButton } from './button';
import { Controls } from './controls/controls';
import { warnOfForeignOptions } from './foreign-options';
import { LayerRenderer } from './layer-renderer';
import { SLIDE_TEMPLATE } from './slide-template';
import { PictureLayer } from './slides/picture-layer';
import { SlideContent } from './slides/slide-content';
import type { SlideLayer } from './slides/slide-layer';
import { SlideshowInputs } from './slideshow-inputs';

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
    '../engine/loading/reveal.css',
    '../engine/slides/box.css',
    './slideshow.css',
    './controls/buttons.css',
  ],
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
  providers: [{ provide: CAROUSEL, useFactory: () => inject(DissolveSlideshow).ɵcarousel }],
})
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- a bare type takes any slides
export class DissolveSlideshow<T = any>
  extends SlideshowInputs<T>
  implements OnChanges, AfterContentInit, AfterViewInit
{
  readonly #errors = inject(ErrorHandler);
  readonly #view = inject(ChangeDetectorRef);
  readonly #features = injectFeatures();
  readonly #outer = inject(CAROUSEL, { optional: true, skipSelf: true });
  readonly #nonce = inject(CSP_NONCE, { optional: true });

  /** @internal */
  protected readonly template = contentChild(SLIDE_TEMPLATE, { descendants: false });
  /** @internal */
  protected readonly buttons = signal<readonly DissolveButton[]>([]);
  /** @internal */
  protected readonly renderer: LayerRenderer = new LayerRenderer({
    element: this.host,
    settings: this,
    features: this.#features,
    nonce: this.#nonce,
    template: () => this.template(),
    pausable: () => this.hasToggle(),
    trackBy: () => this.trackBy() as TrackBy<unknown>,
    markForCheck: () => this.#view.markForCheck(),
    report: (error) => this.#errors.handleError(error),
  });
  /** @internal */
  protected readonly controller = this.renderer.controller as Controller<T>;
  /** The `[dissolveCarousel]` round it, if that plays this slideshow. */
  readonly #wrapper = computed(() =>
    this.#outer?.controller() === this.controller ? this.#outer : undefined,
  );
  readonly ɵcarousel: HostedCarousel = {
    element: this.host,
    controller: () => this.controller,
    pausable: () => this.hasToggle(),
    allows: (input) =>
      input === 'pauseOnHover'
        ? this.pauseOnHover() && !this.#hoverIgnorers.size
        : (this.#wrapper()?.allows(input) ?? true),
    isWrapped: () => !!this.#wrapper(),
    label: this.label,
    previewNext: () => this.renderer.previewNext(),
    liveRegionParent: () => this.host.firstElementChild!,
    spokenParts: () => this.renderer.shown()?.spokenText() ?? [],
    onOffscreen: (offscreen) => this.controller.hold(this, 'offscreen', offscreen),
  };
  /** @internal */
  protected readonly isRotating = computed(() => {
    const { held, finished, count } = this.controller;
    return this.autoplay() && !held() && !finished() && count() > 1;
  });
  /** @internal */
  protected readonly hasToggle: Signal<boolean> = computed(() => {
    // A button that appeared and disappeared with a clip would lose the focus.
    if (this.controller.autoplays() || this.template()?.hasHadClip()) return true;
    const layers = this.renderer.stack.layers();
    const moves = layers.some((layer) => layer.moves());
    const move = layers.map((layer) => this.pictureOf(layer)?.move.options()).find(Boolean);
    if (!this.autoplay())
      return moves || !!(move && move.repeat) || this.controller.items().some(isVideo);
    return moves || !!move;
  });
  /** @internal */
  protected readonly hasControls = computed(() => {
    const count = this.controller.count();
    return count > 1
      ? this.controls() || this.indicators()
      : count > 0 && this.controls() && this.hasToggle();
  });

  readonly #player = this.renderer.player;
  readonly #emitter = this.controller.emitter;
  readonly #pausedChanges = new Subject<boolean>();
  readonly #hoverIgnorers = new Set<unknown>();
  /** The value of `paused` that was last bound or emitted, which keeps a change from being echoed back. */
  #knownPaused = false;
  #initialised = false;

  /** Transitions, failed slides, holds, and the end of an `order="once"`. */
  readonly events$: Observable<DissolveEvent<T>> = inSubscriberZone(this.controller.events);
  /** The index of the visible or incoming slide, whether or not `index` is bound. */
  readonly currentIndex: Signal<number> = this.controller.index;
  /** The index of the last requested slide, which may still be loading; else `currentIndex`. */
  readonly targetIndex: Signal<number> = this.controller.target;
  /** Whether it is paused deliberately, whether or not `paused` is bound. */
  readonly isPaused: Signal<boolean> = this.controller.paused;
  /** Whether it is paused, or an `order="once"` has finished. */
  readonly isStopped: Signal<boolean> = this.controller.stopped;
  /** Whether the visible slide, or the next, is still loading. Less important downloads should wait. */
  readonly isLoading: Signal<boolean> = this.renderer.downloading;
  /**
   * How far the visible slide is through its interval or its clip, or `undefined` while it has no
   * timer. It changes when that starts, stops or resumes, not in every frame.
   */
  readonly progress: Signal<DissolveProgress | undefined> = this.controller.progress;
  /** The reasons for which autoplay has stopped. */
  readonly holds: Signal<readonly HoldReason[]> = this.controller.holds;
  /** The list that it is playing. Unlike `slides`, it follows changes made in place. */
  readonly items: Signal<readonly T[]> = this.controller.items.asReadonly();
  /** Whether its slides are rendered by a template, rather than as pictures. */
  readonly hasTemplate: Signal<boolean> = computed(() => !!this.template());
  /** The visible or incoming picture slide. */
  readonly currentPicture: Signal<DissolvePictureRef | undefined> = computed(
    () => this.pictureOf(this.renderer.shown())?.ref,
  );

  /** The user or a method has paused or resumed the slideshow. */
  readonly pausedChange = outputFromObservable(inSubscriberZone(this.#pausedChanges));
  /** A transition has begun. */
  readonly dissolveStart: OutputRef<DissolveTransitionEvent> = outputFromObservable(
    ofType(this.controller.events, 'dissolveStart'),
  );
  /** A transition is over. Every start has exactly one end. */
  readonly dissolveEnd: OutputRef<DissolveTransitionEvent> = outputFromObservable(
    ofType(this.controller.events, 'dissolveEnd'),
  );
  /** A slide could not be shown, and is skipped. */
  readonly slideError: OutputRef<SlideErrorEvent<T>> = outputFromObservable(
    ofType(this.controller.events, 'slideError'),
  );
  /** With `order="once"`, the last slide has come in, and with `waitOnLast` had its interval. */
  readonly finished: OutputRef<DissolveFinishedEvent> = outputFromObservable(
    ofType(this.controller.events, 'finished'),
  );

  constructor() {
    super();
    this.indexBinding.follow(this.controller);
    this.controller.updates.subscribe(() => {
      const paused = this.#player.holds.has('paused');
      if (paused !== this.#knownPaused) this.#pausedChanges.next((this.#knownPaused = paused));
    });
    // This runs outside Angular's zone, and never on a server.
    afterNextRender(() => this.#emitter.deferDuring(() => this.controller.start()));
    afterRenderEffect((onCleanup) => {
      const watch = this.template()?.watchUse(this.host, () => this.#player.refresh());
      onCleanup(() => watch?.unsubscribe());
    });
  }

  /** For the library's own directives. */
  get ɵcontroller(): ControllerApi {
    return this.controller;
  }

  /** Resumes after a pause, or restarts once an `order="once"` has finished. */
  play(): void {
    this.controller.play('api');
  }

  /** Pauses autoplay and Ken Burns. A running transition finishes. */
  pause(): void {
    this.controller.pause();
  }

  /** Pauses, or plays if it is stopped. */
  toggle(): void {
    this.controller.toggle();
  }

  /** Goes to the next slide. Quick calls add up. */
  next(): void {
    this.controller.step(1, 'api');
  }

  /** Goes to the previous slide. Quick calls add up. */
  previous(): void {
    this.controller.step(-1, 'api');
  }

  /** Goes to a slide, once it has loaded. An index outside the list is clamped. */
  goTo(index: number): void {
    this.controller.goTo(index, 'api');
  }

  /** Like `goTo`, for a control of your own: its events have the cause `'control'`. */
  pick(index: number): void {
    this.controller.goTo(index, 'control');
  }

  /**
   * Handles a key that was pressed in an element outside the slideshow. In a toolbar whose buttons
   * have a `data-index`, the arrows go to the neighbouring button.
   */
  handleKey(event: KeyboardEvent, element: HTMLElement): void {
    untracked(() => navigateByKey(this.controller, element, event));
  }

  /**
   * Stops autoplay until the returned function is called. Clips keep playing for `'drag'` and
   * `'hover'`, and pause for the other two reasons.
   */
  hold(reason: Exclude<HoldReason, 'paused'> = 'drag'): () => void {
    return this.controller.holdUntilReleased(reason);
  }

  /** Turns off pause on hover until the returned function is called. */
  ignoreHover(): () => void {
    const release = (): void => {
      this.#hoverIgnorers.delete(release);
      this.updateHover();
    };
    this.#hoverIgnorers.add(release);
    this.updateHover();
    return release;
  }

  /** Keeps the current gesture from being treated as a swipe, until the next press. */
  claimGesture(): void {
    untracked(this.swipes)!.end();
  }

  /** Shows a button in its upper corner until the returned function is called. */
  addButton(button: DissolveButton): () => void {
    untracked(() => this.buttons.update((all) => [...all, button]));
    return () => untracked(() => this.buttons.update((all) => all.filter((one) => one !== button)));
  }

  /** Runs its features' `prepare` hooks on a slide. Emits once, synchronously if they all do. */
  prepare(slide: Slide, context: DissolvePrepareContext): Observable<Slide> {
    return this.#features?.prepare(slide, context) ?? of(slide);
  }

  ngOnChanges(changes: SimpleChanges): void {
    if (this.#initialised) this.#apply((name) => name in changes);
  }

  override ngDoCheck(): void {
    super.ngDoCheck();
    if (this.renderer.list.changed()) this.#emitter.deferDuring(() => this.#player.refresh());
  }

  /** Only now is it known whether there is a template. */
  ngAfterContentInit(): void {
    this.#initialised = true;
    this.#apply(() => true);
  }

  ngAfterViewInit(): void {
    addFirstStyle(this.host, WEAKEST_LAYER, this.#nonce);
    if (typeof ngDevMode === 'undefined' || ngDevMode) warnOfForeignOptions(this.host);
  }

  override ngOnDestroy(): void {
    super.ngOnDestroy();
    this.renderer.destroy();
  }

  /** @internal */
  protected pictureOf(layer: SlideLayer | undefined): PictureLayer | undefined {
    return layer instanceof PictureLayer ? layer : undefined;
  }

  /** Passes changed inputs to the player. */
  #apply(changed: (input: string) => boolean): void {
    const [index, paused] = [this.index(), this.paused()];
    const moves = changed('index') && this.indexBinding.accept(index);
    this.#emitter.deferDuring(() => {
      if (changed('slides') || changed('order'))
        this.renderer.list.set(this.slides(), this.order(), moves ? index : undefined);
      if (moves) this.controller.goTo(index, 'api');
      if (changed('paused') && paused !== this.#knownPaused) {
        this.#knownPaused = paused;
        if (paused) this.controller.pause();
        else this.controller.play('api');
      }
      if (changed('pauseOnHover')) this.updateHover();
      this.#player.refresh();
    });
  }
}
