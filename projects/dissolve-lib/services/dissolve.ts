import {
  DestroyRef,
  Inject,
  inject,
  Injectable,
  InjectionToken,
  Optional,
  signal,
  untracked,
} from '@angular/core';
import { type Observable, Subject, type Subscription } from 'rxjs';
import type { DissolveEvent, TransitionItem } from 'dissolve-lib/core';
import {
  checkIndex,
  checkList,
  inSubscriberZone,
  outsideAngular,
  watchTabHidden,
} from 'dissolve-lib/util';
import type { Player } from 'dissolve-lib/engine/player';
import type { Choreography } from './choreography';
import { type DissolveOptions, toSettings } from './options';
import { type Look, Track } from './track';
import { TrackStage } from './track-stage';
import type { ClassChange } from './class-change';

/** Nobody provides this, so an injected instance gets `null` for its constructor's arguments. */
const NO_ARGUMENT = /* @__PURE__ */ new InjectionToken<never>('NO_ARGUMENT');

/** What `CrossDissolve` and `SequenceDissolve` have in common, which is all but their classes. */
@Injectable()
export abstract class Dissolve<T> {
  readonly #classChanges = new Subject<ClassChange>();
  readonly #events = new Subject<DissolveEvent<T>>();
  readonly #a = new Track<T>(1, this.#classChanges);
  readonly #b = new Track<T>(2, this.#classChanges);
  readonly #held = signal(false);
  readonly #stage = new TrackStage<T>(
    this.choreography(),
    (a, b) => this.#draw(a, b),
    (event) => this.#events.next(event),
  );
  readonly #player: Player<T> = this.#stage.player;
  #data: readonly T[] = [];
  #animating = false;
  #destroyed = false;
  #tabWatch: Subscription | undefined;

  /** `itemA` as a stream. A new subscriber gets the current item. */
  readonly itemA$: Observable<TransitionItem<T>> = inSubscriberZone(this.#a.item$);
  /** `itemB` as a stream. A new subscriber gets the current item. */
  readonly itemB$: Observable<TransitionItem<T>> = inSubscriberZone(this.#b.item$);
  /** Emits just before a resting class or a fade class is added or removed. */
  readonly classChanges$: Observable<ClassChange> = inSubscriberZone(this.#classChanges);
  /** Starts and ends of transitions, holds, and the end of an `order: 'once'`. */
  readonly events$: Observable<DissolveEvent<T>> = inSubscriberZone(this.#events);

  /* eslint-disable @angular-eslint/prefer-inject -- parameters let `new` and injection both work */
  constructor(
    @Optional() @Inject(NO_ARGUMENT) data?: readonly T[] | null,
    @Optional() @Inject(NO_ARGUMENT) options?: DissolveOptions<T> | null | undefined,
  ) {
    this.#load(data, options);
    try {
      inject(DestroyRef).onDestroy(() => this.destroy());
    } catch {
      // Made outside an injection context, so the app calls destroy().
    }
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

  /** Starts playing. Called again, it replaces the list and the options that it is given. */
  animate(data?: readonly T[] | null, options?: DissolveOptions<T>): this {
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

  /** Freezes the rest where it is. A fade that is under way finishes. */
  pause(): void {
    this.#player.hold('paused', true);
  }

  /** Goes on after `pause()`, or from the first item once an `order: 'once'` has finished. */
  play(): void {
    this.#player.hold('paused', false);
    this.#player.replay('api');
  }

  /** Dissolves to the next item, after any fade that is under way. */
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
    const streams = [this.#a.item$, this.#b.item$, this.#classChanges, this.#events];
    this.#player.destroy(() => streams.forEach((stream) => stream.complete()));
  }

  /** @internal */
  protected abstract choreography(): Choreography;

  #load(data?: readonly T[] | null, options?: DissolveOptions | null): void {
    const settings = toSettings({ ...this.#stage.settings, ...options });
    this.#data = checkList('data', data ?? this.#data);
    this.#stage.settings = settings;
    this.#player.trackBy = settings.trackBy;
    this.#player.setList(this.#data, settings.order, 0);
  }

  #draw(a: Look<T>, b: Look<T>): void {
    if (this.#destroyed) return;
    const { settings } = this.#stage;
    if (this.#animating) {
      for (const status of ['WILL-REMOVE', 'WILL-ADD'] as const) {
        this.#a.announce(status, a, settings);
        this.#b.announce(status, b, settings);
      }
    }
    const duration = settings.interval + 2 * settings.transitionDuration;
    const pace = { duration, held: this.#held };
    untracked(() => this.#held.set(this.#player.holds.size > 0));
    this.#a.wear(a, settings, pace);
    this.#b.wear(b, settings, pace);
  }
}
