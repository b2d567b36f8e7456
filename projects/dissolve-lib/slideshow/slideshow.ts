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
  type OnChanges,
  type OnDestroy,
  type OutputRef,
  type Signal,
  type SimpleChanges,
  untracked,
  ViewEncapsulation,
} from '@angular/core';
import { outputFromObservable } from '@angular/core/rxjs-interop';
import { type Observable, Subject, type Subscription } from 'rxjs';
import type {
  DissolveEvent,
  DissolveFinishedEvent,
  DissolveTransitionEvent,
  SlideErrorEvent,
} from '../core/events';
import { FEATURES } from '../core/features';
import { LABELS } from '../core/labels';
import { Picture } from '../core/picture';
import { checkIndex } from '../private/base/checks';
import { addFirstStyle, WEAKEST_LAYER } from '../private/base/first-style';
import { focusIn } from '../private/base/focus';
import type { TrackBy } from '../private/base/identity';
import { inSubscriberZone, ofType } from '../private/base/zone';
import { LayerHost } from '../private/layers/layer';
import { Controls } from './controls/controls';
import { DissolveSlide } from './dissolve-slide';
import { LayerStage } from './layer-stage';
import { Outbox } from './outbox';
import { SlideshowInputs } from './slideshow-inputs';
import { Visitor } from './visitor/visitor';

/** A slideshow of pictures or templates. It needs no stylesheet, provider or set size. */
@Component({
  selector: 'dissolve-slideshow',
  exportAs: 'dissolveSlideshow',
  imports: [Controls, LayerHost, NgComponentOutlet, NgTemplateOutlet, Picture],
  templateUrl: './slideshow.html',
  styleUrls: ['../private/layers/layer.css', '../private/slides/box.css', './slideshow.css'],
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

  /** @internal */
  protected readonly labels = inject(LABELS);
  /** @internal */
  protected readonly custom = contentChild(DissolveSlide, { descendants: false });
  /** @internal */
  readonly stage: LayerStage = new LayerStage({
    host: this.#host,
    settings: this,
    features: inject(FEATURES),
    nonce: inject(CSP_NONCE, { optional: true }),
    pictures: () => !this.custom(),
    emit: (event) => this.#outbox.send(() => this.#events.next(event as DissolveEvent<T>)),
    update: () => this.#outbox.send(() => this.#tellChanges()),
    markForCheck: () => this.#view.markForCheck(),
    report: (error) => this.#errors.handleError(error),
  });
  /** @internal */
  readonly visitor = new Visitor(this.stage);
  /** @internal */
  protected readonly status = this.stage.status;
  /** @internal */
  protected readonly hasControls = computed(() => {
    if (this.status.count() > 1) return this.controls() || this.indicators();
    const moves = this.stage.stack.layers().some((layer) => layer.moves() || layer.picture.move());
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

  ngOnChanges(changes: SimpleChanges): void {
    if (!this.#initialised) return;
    this.#hadFocus = !!focusIn(this.#host);
    this.#apply((name) => name in changes);
  }

  ngDoCheck(): void {
    if (this.#player.outdated) this.#outbox.deferDuring(() => this.#player.refresh());
  }

  /** Only now is it known whether there is a template. */
  ngAfterContentInit(): void {
    this.#initialised = true;
    this.#apply(() => true);
  }

  ngAfterViewInit(): void {
    addFirstStyle(this.#host, WEAKEST_LAYER, this.stage.owner.nonce);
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
    const [index, paused] = [this.index(), this.paused()];
    const moves = changed('index') && index !== known.index;
    const pauses = changed('paused') && paused !== known.paused;

    this.#outbox.deferDuring(() => {
      player.loadTimeout = this.loadTimeout();
      player.trackBy = this.trackBy() as TrackBy<unknown>;
      if (changed('slides') || changed('order')) {
        player.setList(this.slides(), this.order(), moves ? index : undefined);
      }
      if (moves) player.goTo((known.index = index), 'api');
      if (pauses) player.hold('paused', (known.paused = paused));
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
      this.#indexChanges.next((known.index = index));
    }
    if (holds.has('paused') !== known.paused) {
      this.#pausedChanges.next((known.paused = !known.paused));
    }
  }
}
