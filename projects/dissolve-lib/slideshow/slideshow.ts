import { NgComponentOutlet, NgTemplateOutlet } from '@angular/common';
import {
  type AfterContentInit,
  afterNextRender,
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
  Injector,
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
import { type Observable, Subject, type Subscription } from 'rxjs';
import {
  DISSOLVE_FEATURES,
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
} from 'dissolve-lib/core';
import {
  addFirstStyle,
  checkChoice,
  checkIndex,
  focusIn,
  inSubscriberZone,
  ofType,
  type TrackBy,
  WEAKEST_LAYER,
} from 'dissolve-lib/util';
import { LayerHost } from 'dissolve-lib/engine/layers';
import { announcementOf } from './announcement';
import type { DissolveButton } from './button';
import { Controls } from './controls/controls';
import { DissolveSlide } from './dissolve-slide';
import { LayerStage } from './layer-stage';
import { Outbox } from './outbox';
import type { PictureLayer } from './slides/picture-layer';
import { SlideContent } from './slides/slide-content';
import { SlideshowInputs } from './slideshow-inputs';
import { steerByKey } from './visitor/keys';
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
  readonly #indexChanges = new Subject<number>();
  readonly #pausedChanges = new Subject<boolean>();
  readonly #outbox = new Outbox();
  readonly #nonce = inject(CSP_NONCE, { optional: true });

  /** @internal */
  protected readonly labels = inject(DISSOLVE_LABELS);
  /** @internal */
  protected readonly template = contentChild(DissolveSlide, { descendants: false });
  /** @internal */
  protected readonly buttons = signal<readonly DissolveButton[]>([]);
  /** @internal */
  protected readonly announcement = signal('');
  /** @internal */
  protected readonly stage: LayerStage = new LayerStage({
    host: this.#host,
    settings: this,
    features: inject(DISSOLVE_FEATURES),
    injector: inject(Injector),
    nonce: this.#nonce,
    hasTemplate: () => this.hasTemplate(),
    emit: (event) => this.#outbox.send(() => this.#events.next(event as DissolveEvent<T>)),
    update: () => this.#outbox.send(() => this.#tellChanges()),
    announce: (layer, cause) => this.#announce(layer, cause),
    markForCheck: () => this.#view.markForCheck(),
    report: (error) => this.#errors.handleError(error),
  });
  /** @internal */
  protected readonly visitor = new Visitor(this.stage, this.#host);
  /** @internal */
  protected readonly status = this.stage.status;
  /** @internal */
  protected readonly hasControls = computed(() => {
    if (this.status.count() > 1) return this.controls() || this.indicators();
    const moves = this.stage.stack.layers().some((layer) => layer.moves() || layer.move.options());
    return this.controls() && moves;
  });

  readonly #player = this.stage.player;
  /** What the app last bound or was told, so that neither side echoes the other. */
  readonly #known = { index: 0, paused: false };
  #watch: Subscription | undefined;
  #initialised = false;
  #hadFocus = false;

  /** Transitions, failed slides, holds, and the end of an `order="once"`. */
  readonly events$: Observable<DissolveEvent<T>> = inSubscriberZone(this.#events);
  /** The slide in view or coming into view, whether or not `index` is bound. */
  readonly currentIndex: Signal<number> = this.status.index;
  /** Whether it is paused deliberately, whether or not `paused` is bound. */
  readonly isPaused: Signal<boolean> = this.status.paused;
  /** Whether it is paused, or an `order="once"` has finished. */
  readonly isStopped: Signal<boolean> = this.status.stopped;
  /** Whether the slide in view, or the next, is still on its way. Lesser downloads should wait. */
  readonly isLoading: Signal<boolean> = this.stage.loading;
  /** The reasons for which it stands still. */
  readonly holds: Signal<readonly HoldReason[]> = this.status.holds;
  /** The list that it is playing. Unlike `slides`, it follows changes made in place. */
  readonly items = this.status.items.asReadonly() as Signal<readonly T[]>;
  /** Whether its slides are a template's, rather than pictures. */
  readonly hasTemplate: Signal<boolean> = computed(() => !!this.template());
  /** The picture slide in view or coming into view. */
  readonly currentPicture: Signal<DissolvePictureRef | undefined> = computed(() =>
    this.hasTemplate() ? undefined : this.stage.shown(),
  );

  /** Another slide has started to come into view, or the list has moved under the present one. */
  readonly indexChange = outputFromObservable(inSubscriberZone(this.#indexChanges));
  /** The visitor or a method has paused or restarted the show. */
  readonly pausedChange = outputFromObservable(inSubscriberZone(this.#pausedChanges));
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
  }

  /** Goes on after a pause, or from the first slide once an `order="once"` has finished. */
  play(): void {
    untracked(() => {
      this.#player.hold('paused', false);
      this.#player.replay('api');
    });
  }

  /** Freezes the rest and Ken Burns where they are. A transition that is under way finishes. */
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

  /** Answers a key that was pressed in an element outside it, as it would one of its own. */
  handleKey(event: KeyboardEvent, element: HTMLElement): void {
    untracked(() => steerByKey(this.#player, element, event));
  }

  /**
   * Holds the show until the returned function is called. Clips play on under `'drag'` and `'hover'`,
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

  /** A resting pointer holds nothing until the returned function is called. */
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
    return this.stage.preparer.prepare(slide, context);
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

  #apply(changed: (input: string) => boolean): void {
    const player = this.#player;
    const known = this.#known;
    const index = this.index();
    const paused = this.paused();
    const moves = changed('index') && index !== known.index;
    const pauses = changed('paused') && paused !== known.paused;

    this.#outbox.deferDuring(() => {
      player.trackBy = this.trackBy() as TrackBy<unknown>;
      if (changed('slides') || changed('order')) {
        this.stage.list.set(this.slides(), this.order(), moves ? index : undefined);
      }
      if (moves) {
        known.index = index;
        player.goTo(index, 'api');
      }
      if (pauses) {
        known.paused = paused;
        player.hold('paused', paused);
      }
      if (pauses && !paused) player.replay('api');
      if (changed('pauseOnHover')) this.visitor.applyHover();
      player.refresh();
    });
  }

  /** Tells the app what differs from its bindings, once the player has come to rest on it. */
  #tellChanges(): void {
    const { index, items, seeking, holds } = this.#player;
    const known = this.#known;
    if (index !== known.index && items.length && !seeking) {
      known.index = index;
      this.#indexChanges.next(index);
    }
    if (holds.has('paused') !== known.paused) {
      known.paused = !known.paused;
      this.#pausedChanges.next(known.paused);
    }
  }

  /** Nothing is said while it plays by itself. */
  #announce(layer: PictureLayer, cause: DissolveCause): void {
    const byItself = cause === 'timer' || (cause === 'slides' && !this.isStopped());
    const position = this.labels.position(layer.index() + 1, this.#player.items.length);
    this.announcement.set(byItself ? '' : announcementOf(layer, position, this.hasTemplate()));
  }
}
