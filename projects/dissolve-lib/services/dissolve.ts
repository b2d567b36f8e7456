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
import { type Observable, Subject, type Subscription } from 'rxjs';
import type { DissolveEvent, TransitionItem } from 'dissolve-lib/core';
import type { Player } from 'dissolve-lib/engine/player';
import {
  checkIndex,
  checkList,
  inSubscriberZone,
  outsideAngular,
  watchTabHidden,
} from 'dissolve-lib/util';
import type { FadeClasses } from './fade-classes';
import type { ClassChange } from './class-change';
import { type DissolveList, followList, isLive } from './list-source';
import { type DissolveOptions, toSettings } from './options';
import { type TrackState, Track } from './track';
import { stages, ClassRenderer } from './class-renderer';

/** Nobody provides this, so an injected instance gets `null` for its constructor's arguments. */
const NO_ARGUMENT = /* @__PURE__ */ new InjectionToken<never>('NO_ARGUMENT');

/** What `CrossDissolve` and `SequenceDissolve` have in common, which is all but their classes. */
@Injectable()
export abstract class Dissolve<T> {
  readonly #classChanges = new Subject<ClassChange>();
  readonly #events = new Subject<DissolveEvent<T>>();
  readonly #a = new Track<T>('itemA', this.#classChanges);
  readonly #b = new Track<T>('itemB', this.#classChanges);
  readonly #items = signal<readonly T[]>([]);
  readonly #index = signal(0);
  readonly #held = signal(false);
  readonly #paused = signal(false);
  readonly #finished = signal(false);
  readonly #tracks = computed(() => (this.#items().length ? [this.itemB, this.itemA] : []));
  readonly #stage = new ClassRenderer<T>(
    this.choreography(),
    // An app may start or steer a dissolve from where Angular forbids writing to signals.
    (a, b, inCheck) => untracked(() => this.#draw(a, b, inCheck)),
    (event) => this.#events.next(event),
  );
  readonly #player: Player<T> = this.#stage.player;
  readonly #injector = injectorIfAny();
  #data: readonly T[] = [];
  #source: Subscription | undefined;
  #animating = false;
  #destroyed = false;
  #tabWatch: Subscription | undefined;

  /** `itemA` as a stream. A new subscriber gets the current item. */
  readonly itemA$: Observable<TransitionItem<T>> = inSubscriberZone(this.#a.item$);
  /** `itemB` as a stream. A new subscriber gets the current item. */
  readonly itemB$: Observable<TransitionItem<T>> = inSubscriberZone(this.#b.item$);
  /** Emits just before a resting class or a fade class is added or removed. */
  readonly classChanges$: Observable<ClassChange> = inSubscriberZone(this.#classChanges);
  /** Starts and ends of transitions, holds, the end of an `order: 'once'`, and in a box failed items. */
  readonly events$: Observable<DissolveEvent<T>> = inSubscriberZone(this.#events);
  /** The item in view or coming into view, from 0. */
  readonly currentIndex: Signal<number> = this.#index.asReadonly();
  /** Whether it is paused: by `pause()` or, in a box, for reduced motion. */
  readonly isPaused: Signal<boolean> = this.#paused.asReadonly();
  /** Whether it is paused, or an `order: 'once'` has finished. */
  readonly isStopped: Signal<boolean> = computed(() => this.#paused() || this.#finished());
  /** The list that it is playing. */
  readonly items: Signal<readonly T[]> = this.#items.asReadonly();

  /* eslint-disable @angular-eslint/prefer-inject -- parameters let `new` and injection both work */
  constructor(
    @Optional() @Inject(NO_ARGUMENT) data?: DissolveList<T> | null | undefined,
    @Optional() @Inject(NO_ARGUMENT) options?: DissolveOptions<T> | null | undefined,
  ) {
    stages.set(this, this.#stage as ClassRenderer<unknown>);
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

  /** Starts playing. Called again, it replaces the list and the options that it is given. */
  animate(data?: DissolveList<T> | null, options?: DissolveOptions<T>): this {
    this.#load(data, options);
    const onServer = typeof ngServerMode !== 'undefined' && ngServerMode;
    if (onServer || !globalThis.document || this.#animating || this.#destroyed) return this;

    this.#animating = true;
    this.#player.start();
    this.#tabWatch = outsideAngular(() =>
      watchTabHidden().subscribe((hidden) => this.#player.hold('hidden', hidden)),
    );
    return this;
  }

  /** Freezes autoplay where it is. A fade that is under way finishes. */
  pause(): void {
    this.#player.hold('paused', true);
  }

  /** Goes on after `pause()`, or from the first item once an `order: 'once'` has finished. */
  play(): void {
    this.#player.hold('paused', false);
    this.#player.replay('api');
  }

  /** Pauses, or plays if it is stopped. */
  toggle(): void {
    if (untracked(this.isStopped)) this.play();
    else this.pause();
  }

  /** Dissolves to the next item, after any fade that is under way. A box hurries that. */
  next(): void {
    this.#player.go(1, 'api');
  }

  /** Dissolves to the previous item, after any fade that is under way. */
  previous(): void {
    this.#player.go(-1, 'api');
  }

  /** Dissolves to an item. An index outside the list is clamped. */
  goTo(index: number): void {
    this.#player.goTo(checkIndex(index), 'api');
  }

  /** Stops for good and completes the streams. The tracks keep what they last showed. */
  destroy(): void {
    this.#destroyed = true;
    this.#tabWatch?.unsubscribe();
    this.#source?.unsubscribe();
    const streams = [this.#a.changes, this.#b.changes, this.#classChanges, this.#events];
    this.#player.destroy(() => streams.forEach((stream) => stream.complete()));
  }

  /** @internal */
  protected abstract choreography(): FadeClasses;

  #load(data?: DissolveList<T> | null, options?: DissolveOptions | null): void {
    const settings = toSettings({ ...this.#stage.settings, ...options });
    const list = isLive(data) ? this.#data : checkList('data', data ?? this.#data);
    this.#stage.settings = settings;
    this.#stage.prepareTiming();
    this.#player.trackBy = settings.trackBy;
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
    this.#player.setList(list, this.#stage.settings.order, 0);
  }

  #draw(a: TrackState<T>, b: TrackState<T>, inCheck: boolean): void {
    if (this.#destroyed) return;
    const { settings } = this.#stage;
    const { items, index, holds, finished } = this.#player;
    if (this.#animating) {
      for (const status of ['WILL-REMOVE', 'WILL-ADD'] as const) {
        this.#a.announce(status, a, settings);
        this.#b.announce(status, b, settings);
      }
    }
    this.#index.set(index);
    this.#held.set(holds.size > 0);
    this.#paused.set(holds.has('paused'));
    this.#finished.set(finished);

    // A subscriber may set a check off, in which `tracks` must hold no item without data.
    if (!items.length) this.#items.set(items);
    const pace = {
      duration: settings.interval + 2 * settings.transitionDuration,
      held: this.#held,
    };
    this.#a.wear(a, settings, pace, inCheck);
    this.#b.wear(b, settings, pace, inCheck);
    if (a.showing || b.showing) this.#items.set(items);
  }
}

function injectorIfAny(): Injector | undefined {
  try {
    return inject(Injector);
  } catch {
    // Made outside an injection context, so the app calls destroy().
    return undefined;
  }
}
