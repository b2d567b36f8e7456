import {
  computed,
  DestroyRef,
  ErrorHandler,
  Inject,
  inject,
  Injectable,
  InjectionToken,
  Injector,
  Optional,
  type Signal,
  signal,
  untracked,
} from '@angular/core';
import {
  distinctUntilChanged,
  map,
  merge,
  type Observable,
  of,
  Subject,
  type Subscription,
} from 'rxjs';
import type { DissolveEvent, TransitionItem } from 'dissolve-lib/core';
import type { Controller } from 'dissolve-lib/engine/controller';
import { check, checkList, inSubscriberZone } from 'dissolve-lib/util';
import type { FadeClasses } from './fade-classes';
import type { ClassChange } from './class-change';
import { type DissolveList, followList, isLive } from './list-source';
import { type DissolveOptions, toSettings } from './options';
import { type TrackState, Track } from './track';
import { classRenderers, ClassRenderer } from './class-renderer';

/** Nobody provides this, so an injected instance gets `null` for its constructor's arguments. */
const NO_ARGUMENT = /* @__PURE__ */ new InjectionToken<never>('NO_ARGUMENT');

/** The base class of `CrossDissolve` and `SequenceDissolve`, which differ only in their CSS classes. */
@Injectable()
export abstract class Dissolve<T> {
  readonly #classChanges = new Subject<ClassChange>();
  readonly #renders = new Subject<void>();
  readonly #a = new Track<T>('itemA', this.#classChanges);
  readonly #b = new Track<T>('itemB', this.#classChanges);
  readonly #renderer = new ClassRenderer<T>(this.fadeClasses(), (a, b) => this.#publish(a, b));
  readonly #controller: Controller<T> = this.#renderer.controller;
  readonly #tracks = computed(() => (this.#controller.count() ? [this.itemB, this.itemA] : []));
  readonly #timeLeft = signal<number | undefined>(undefined);
  readonly #injector = injectorIfAny();
  #data: readonly T[] = [];
  #source: Subscription | undefined;
  #destroyed = false;

  /** `itemA` as a stream. A new subscriber gets the current item. */
  readonly itemA$: Observable<TransitionItem<T>> = this.#streamOf(this.#a);
  /** `itemB` as a stream. A new subscriber gets the current item. */
  readonly itemB$: Observable<TransitionItem<T>> = this.#streamOf(this.#b);
  /** Emits just before an idle class or a fade class is added or removed. */
  readonly classChanges$: Observable<ClassChange> = inSubscriberZone(this.#classChanges);
  /** Emits transition starts and ends, holds, the end of `'once'` and, in a box, failed items. */
  readonly events$: Observable<DissolveEvent<T>> = inSubscriberZone(this.#controller.events);
  /** The index of the visible or incoming item. */
  readonly currentIndex: Signal<number> = this.#controller.index.asReadonly();
  /** Whether it is paused: by `pause()` or, in a box, for reduced motion. */
  readonly isPaused: Signal<boolean> = this.#controller.paused;
  /** Whether it is paused, or an `order: 'once'` has finished. */
  readonly isStopped: Signal<boolean> = this.#controller.stopped;
  /** The list that it is playing. */
  readonly items: Signal<readonly T[]> = this.#controller.items.asReadonly();

  /* eslint-disable @angular-eslint/prefer-inject -- parameters let `new` and injection both work */
  constructor(
    @Optional() @Inject(NO_ARGUMENT) data?: DissolveList<T> | null | undefined,
    @Optional() @Inject(NO_ARGUMENT) options?: DissolveOptions<T> | null | undefined,
  ) {
    classRenderers.set(this, this.#renderer as ClassRenderer<unknown>);
    this.#load(data, options);
    this.#injector?.get(DestroyRef).onDestroy(() => this.destroy());
  }
  /* eslint-enable @angular-eslint/prefer-inject */

  /** The upper track. Reading it in a template keeps that template up to date. */
  get itemA(): TransitionItem<T> {
    return this.#a.item();
  }

  /** The lower track. Reading it in a template keeps that template up to date. */
  get itemB(): TransitionItem<T> {
    return this.#b.item();
  }

  /** `[itemB, itemA]`, for `@for`. It is empty while the list is. */
  get tracks(): readonly TransitionItem<T>[] {
    return this.#tracks();
  }

  /** Starts playing. Call it again to replace the list or the options. */
  animate(data?: DissolveList<T> | null, options?: DissolveOptions<T>): this {
    this.#load(data, options);
    const onServer = typeof ngServerMode !== 'undefined' && ngServerMode;
    if (!onServer && globalThis.document && !this.#destroyed) this.#controller.start();
    return this;
  }

  /** Pauses autoplay. A running fade finishes. */
  pause(): void {
    this.#controller.pause();
  }

  /** Resumes after `pause()`, or restarts once an `order: 'once'` has finished. */
  play(): void {
    this.#controller.play('api');
  }

  /** Pauses, or plays if it is stopped. */
  toggle(): void {
    this.#controller.toggle();
  }

  /** Dissolves to the next item after any running fade, which a box speeds up. */
  next(): void {
    this.#controller.step(1, 'api');
  }

  /** Dissolves to the previous item, after any running fade. */
  previous(): void {
    this.#controller.step(-1, 'api');
  }

  /** Dissolves to an item. An index outside the list is clamped. */
  goTo(index: number): void {
    this.#controller.goTo(index, 'api');
  }

  /** Stops permanently and completes the streams. The tracks keep their last values. */
  destroy(): void {
    this.#destroyed = true;
    this.#source?.unsubscribe();
    this.#controller.destroy(this.#renders, this.#classChanges);
  }

  /** @internal */
  protected abstract fadeClasses(): FadeClasses;

  #streamOf({ item }: Track<T>): Observable<TransitionItem<T>> {
    const items = merge(this.#renders, of(null)).pipe(
      map(() => untracked(item)),
      distinctUntilChanged(),
    );
    return inSubscriberZone(items);
  }

  #load(data?: DissolveList<T> | null, options?: DissolveOptions | null): void {
    check(
      typeof (options ?? {}) === 'object',
      'options',
      options,
      'an object such as { interval: 5000 }',
    );
    const settings = toSettings({ ...this.#renderer.settings, ...options });
    const list = isLive(data) ? this.#data : checkList('data', data ?? this.#data);
    this.#renderer.configure(settings);
    if (data) this.#source?.unsubscribe();
    this.#setList(list);
    if (!isLive(data) || this.#destroyed) return;
    this.#source = followList(
      data,
      (list) => this.#setList(checkList('data', list)),
      (error) => (this.#injector?.get(ErrorHandler, null) ?? new ErrorHandler()).handleError(error),
      this.#injector,
    );
  }

  #setList(list: readonly T[]): void {
    this.#data = list;
    this.#renderer.player.setList(list, this.#renderer.settings.order, 0);
  }

  #publish(a: TrackState<T>, b: TrackState<T>): void {
    if (this.#destroyed) return;
    const { settings, shown, player } = this.#renderer;
    const { held, emitter } = this.#controller;
    if (player.started) {
      for (const status of ['WILL-REMOVE', 'WILL-ADD'] as const) {
        this.#a.announce(status, a, settings.eventIdentifier);
        this.#b.announce(status, b, settings.eventIdentifier);
      }
    }
    const timeLeft = settings.interval + settings.transitionDuration;
    this.#timeLeft.set(this.#renderer.revealing() ? undefined : timeLeft);
    const duration = timeLeft + settings.transitionDuration;
    const moveTiming = { duration, held, timeLeft: this.#timeLeft };
    this.#a.apply(a, settings, moveTiming);
    this.#b.apply(b, settings, moveTiming);
    // A new list waits for its first item, so that `tracks` never holds an item without data.
    if (shown || !player.items.length) this.#controller.updateSignals();
    emitter.send(() => this.#renders.next());
  }
}

function injectorIfAny(): Injector | undefined {
  try {
    return inject(Injector);
  } catch {
    // Created outside an injection context, so the app calls destroy().
    return undefined;
  }
}
