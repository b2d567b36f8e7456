import {
  DestroyRef,
  EnvironmentInjector,
  ErrorHandler,
  Inject,
  inject,
  Injectable,
  InjectionToken,
  Injector,
  Optional,
  type Signal,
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
import type {
  DissolveEvent,
  DissolveProgress,
  HoldReason,
  TransitionItem,
} from 'dissolve-lib/core';
import type { Controller, ControllerApi } from 'dissolve-lib/engine/controller';
import { check, checkList, inSubscriberZone } from 'dissolve-lib/util';
import type { FadeClasses } from './fade-classes';
import type { ClassChange } from './class-change';
import { type DissolveList, followList, isLive } from './list-source';
import { type DissolveOptions, toSettings } from './options';
import { type TrackState, Track } from './track';
import { ClassRenderer } from './class-renderer';
import { noteAnimated, warnOfIgnoredIntervals, watchForEarlySteps } from './usage-warnings';

/** Nobody provides this, so an injected instance gets `null` for its constructor's arguments. */
const NO_ARGUMENT = /* @__PURE__ */ new InjectionToken<never>('NO_ARGUMENT');

/** The base class of `CrossDissolve` and `SequenceDissolve`, which differ only in their CSS classes. */
@Injectable()
export abstract class Dissolve<T> {
  readonly #classChanges = new Subject<ClassChange>();
  readonly #a = new Track<T>('itemA', this.#classChanges);
  readonly #b = new Track<T>('itemB', this.#classChanges);
  readonly #renderer = new ClassRenderer<T>(
    this.fadeClasses(),
    (a, b) => this.#publish(a, b),
    (error) => this.#report(error),
  );
  readonly #controller: Controller<T> = this.#renderer.controller;
  readonly #injector = injectorIfAny();
  #data: readonly T[] = [];
  #source: Subscription | undefined;
  #hasHadItems = false;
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
  /** The index of the last requested item, which may still be loading; else `currentIndex`. */
  readonly targetIndex: Signal<number> = this.#controller.target.asReadonly();
  /** Whether a step is waiting for its item to load. */
  readonly isLoading: Signal<boolean> = this.#controller.waiting.asReadonly();
  /**
   * How far the visible item is through its time, or `undefined` while it has no timer. It changes
   * when the timer starts, stops or resumes, not in every frame.
   */
  readonly progress: Signal<DissolveProgress | undefined> = this.#controller.progress;
  /** The reasons for which autoplay has stopped. */
  readonly holds: Signal<readonly HoldReason[]> = this.#controller.holds.asReadonly();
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
    if (typeof ngDevMode === 'undefined' || ngDevMode) watchForEarlySteps(this.#controller);
    this.#renderer.list.injector = this.#injector?.get(EnvironmentInjector, null) ?? undefined;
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

  /**
   * Those of `[itemB, itemA]` that are to be rendered, for `@for` with `track item.track`. Each item
   * then gets new elements. It is empty while the list is.
   */
  get tracks(): readonly TransitionItem<T>[] {
    return this.#renderer.list.read();
  }

  /** For the library's own directives. */
  get ɵcontroller(): ControllerApi {
    return this.#controller;
  }

  /** @internal */
  get ɵclasses(): ClassRenderer<T> {
    return this.#renderer;
  }

  /** Starts playing. Call it again to replace the list or the options. */
  animate(data?: DissolveList<T> | null, options?: DissolveOptions<T>): this {
    this.#load(data, options);
    const onServer = typeof ngServerMode !== 'undefined' && ngServerMode;
    if (!onServer && globalThis.document && !this.#destroyed) this.#controller.start();
    if (typeof ngDevMode === 'undefined' || ngDevMode) {
      noteAnimated(this.#controller);
      warnOfIgnoredIntervals(this.#renderer);
    }
    return this;
  }

  /** Changes some options while it plays, with no restart. The others stay as they are. */
  configure(options: DissolveOptions<T>): void {
    this.#load(null, options);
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

  /**
   * Stops autoplay until the returned function is called, without changing `isPaused`. In a box,
   * clips keep playing for `'drag'` and `'hover'`, and pause for the other two reasons.
   */
  hold(reason: Exclude<HoldReason, 'paused'> = 'drag'): () => void {
    return this.#controller.holdUntilReleased(reason);
  }

  /** Stops permanently and completes the streams. The tracks keep their last values. */
  destroy(): void {
    this.#destroyed = true;
    this.#source?.unsubscribe();
    this.#renderer.list.cancel();
    this.#controller.destroy(this.#classChanges);
  }

  /** @internal */
  protected abstract fadeClasses(): FadeClasses;

  #streamOf({ item }: Track<T>): Observable<TransitionItem<T>> {
    const items = merge(this.#controller.updates, of(null)).pipe(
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
    this.#setList(list, options?.startIndex);
    if (!isLive(data) || this.#destroyed) return;
    this.#source = followList(
      data,
      (list) => this.#setList(checkList('data', list)),
      (error) => this.#report(error),
      this.#injector,
    );
  }

  /** `startIndex` counts only until something has been seen. */
  #setList(list: readonly T[], startIndex?: number): void {
    const { player, settings } = this.#renderer;
    const isFirst = !this.#hasHadItems;
    const setsStart = typeof startIndex === 'number' && (isFirst || !player.started);
    this.#data = list;
    this.#hasHadItems ||= list.length > 0;
    // A first list begins at the player's index, which an early `goTo()` may have set too.
    if (setsStart && isFirst) player.startAt(startIndex);
    player.setList(list, settings.order, isFirst ? undefined : 0);
    if (setsStart && !isFirst) player.startAt(startIndex);
    if (typeof ngDevMode === 'undefined' || ngDevMode) warnOfIgnoredIntervals(this.#renderer);
  }

  #report(error: unknown): void {
    (this.#injector?.get(ErrorHandler, null) ?? new ErrorHandler()).handleError(error);
  }

  #publish(a: TrackState<T>, b: TrackState<T>): void {
    if (this.#destroyed) return;
    const { settings, shown, player, list } = this.#renderer;
    const { held } = this.#controller;
    if (player.started) {
      for (const status of ['WILL-REMOVE', 'WILL-ADD'] as const) {
        this.#a.announce(status, a, settings.eventIdentifier);
        this.#b.announce(status, b, settings.eventIdentifier);
      }
    }
    this.#a.apply(a, settings, held);
    this.#b.apply(b, settings, held);
    list.update(
      [b, a].flatMap((state) => {
        const { appearance, isListed } = state;
        const item = (state === a ? this.#a : this.#b).item();
        return isListed ? { item, appearance, isCurrent: appearance === shown } : [];
      }),
    );
    // A new list waits for its first item, so that there is no index without data.
    if (shown || !player.items.length) this.#controller.updateSignals();
    this.#controller.sendUpdate();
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
