import type {
  DissolveCause,
  DissolveEvent,
  DissolveOrder,
  DissolveTransitionEvent,
  HoldReason,
  SlideErrorReason,
} from 'dissolve-lib/core';
import { clamp, Countdown, type TrackBy } from 'dissolve-lib/util';
import { ListChangeThrottle } from './list-change-throttle';
import { CommandQueue } from './command-queue';
import type { NextSlide, Alternative, Readiness } from './next-slide';
import { type Position, PlayOrder, type Step } from './play-order';
import { mapIndexes } from './match-items';
import type { Renderer } from './renderer';

/**
 * Decides which slide comes next and when. A command only changes state; `#update` then starts any
 * transition that is due and sets the timer, so commands are independent of each other. Its fields
 * are read-only for other classes.
 */
export class Player<T> {
  trackBy: TrackBy<T> | undefined;

  /** Set by `setList`. */
  items: readonly T[] = [];
  order: DissolveOrder = 'loop';
  /** The slide in view or coming into view. With an empty list, where the next list will start. */
  index = 0;
  /** The slide that is being preloaded: the following one, or the one that was requested. */
  next: NextSlide | undefined;
  /** Why `next` should be shown. It is set from the request until the transition starts. */
  cause: DissolveCause | undefined;
  /**
   * What was `next` when a drag began to fade it in. Whatever `next` becomes, the renderer keeps this
   * slide until it has been shown, or has faded out again. Set by `pin`.
   */
  pinned: NextSlide | undefined;
  /** The running transition. */
  transition: DissolveTransitionEvent | undefined;
  /** Whether `'once'` has reached its end. */
  finished = false;
  /** Whether the visible slide's interval has begun. It may be held, or have run out. */
  timing = false;
  /** Set by `start`. */
  started = false;
  /** Changed by `hold`. */
  readonly holds = new Set<HoldReason>();
  /** The autoplay timer. */
  readonly timer = new Countdown(() => this.#command(() => this.#onTimer()));

  readonly #renderer: Renderer<T>;
  readonly #onEvent: (event: DissolveEvent<T>) => void;
  readonly #queue: CommandQueue;
  readonly #playOrder = new PlayOrder();
  readonly #throttle = new ListChangeThrottle();
  /** The position of the rendered slide, once there is one. */
  #position: Position | undefined;
  /** The last index that the rendered slide had. It differs from `index` once that slide is removed. */
  #renderedIndex: number | undefined;
  /** Whether the rendered slide has to be replaced, since it is no longer in the list. */
  #removed = false;
  /** Whether the visible slide has had its interval. */
  #timerEnded = false;

  /** `run` wraps each command, and each event that it sends. */
  constructor(
    renderer: Renderer<T>,
    onEvent: (event: DissolveEvent<T>) => void,
    run: (task: () => void) => void,
  ) {
    this.#renderer = renderer;
    this.#onEvent = onEvent;
    this.#queue = new CommandQueue(run);
  }

  /** Whether a slide was requested and its transition has not started yet. */
  get seeking(): boolean {
    return !!this.cause && this.cause !== 'timer';
  }

  /** Whether `next` should be shown as soon as it is ready. */
  get due(): boolean {
    if (this.seeking || !this.cause) return this.seeking;
    return (
      !!this.#renderer.isShownDestroyed?.() || (this.autoplay && !this.holds.size && !this.#kept)
    );
  }

  /** Whether nothing but its loading keeps `next` from being shown. */
  get stepping(): boolean {
    return this.due && !this.transition && !this.next?.postponed;
  }

  /** The option of that name. */
  get autoplay(): boolean {
    return this.#renderer.autoplay?.() !== false;
  }

  /** Whether the timer is on, and has something to lead to. Holds do not change it. */
  get autoplays(): boolean {
    return this.autoplay && this.items.length > (this.#waitsOnLast ? 0 : 1);
  }

  /** The index of the rendered slide, or -1 if there is none or it is no longer in the list. */
  get shown(): number {
    return this.#position && !this.#removed ? this.index : -1;
  }

  /** The position one step from another, or from the current one. */
  neighbour(step: Step, position = this.#position): Position | undefined {
    return this.#playOrder.neighbour(position, step);
  }

  /** Turns on timers and transitions, which must stay off on a server. */
  start(): void {
    this.#command(() => (this.started = true));
  }

  /** Reads the list, the intervals and the renderer's state again. */
  refresh(): void {
    this.#command(() => undefined);
  }

  /** The visible slide stays if it is still in the list. Otherwise it goes to `fallback`. */
  setList(items: readonly T[], order: DissolveOrder, fallback?: number): void {
    const copy = [...items];
    this.#command(() => this.#applyList(copy, order, fallback));
  }

  goTo(index: number, cause: DissolveCause): void {
    this.#command(() => {
      if (this.items.length) this.#seek(this.#clamp(index), cause);
      else this.index = Math.max(0, index);
    });
  }

  /** Like `goTo`, but with no transition. It is for when nothing has been seen yet. */
  startAt(index: number): void {
    this.#command(() => {
      if (this.#clamp(index) !== this.shown) this.#renderedIndex = undefined;
    });
    this.goTo(index, 'api');
  }

  /** Steps from the last requested slide, so that quick presses add up. */
  step(step: Step, cause: DissolveCause): void {
    this.#command(() => {
      if (!this.seeking && this.next?.step === step) {
        this.cause = cause;
        return;
      }
      const position = this.neighbour(step, this.seeking ? this.next?.position : this.#position);
      if (position) this.#request({ position, step }, cause);
    });
  }

  /** Preloads the neighbour that is being dragged into view. */
  preview(step: Step): void {
    this.#command(() => {
      if (this.seeking || this.next?.step === step) return;
      const position = this.neighbour(step);
      if (position || step > 0) this.#setNext(position && { position, step });
    });
  }

  /** Sets or clears `pinned`. */
  pin(pinned: boolean): void {
    this.#command(() => {
      this.pinned = pinned ? this.next : undefined;
      if (!pinned) this.#setNext(this.next);
    });
  }

  hold(reason: HoldReason, held: boolean): void {
    this.#command(() => {
      if (held === this.holds.has(reason)) return;
      if (held) this.holds.add(reason);
      else this.holds.delete(reason);
      this.#emit({ type: this.holds.size ? 'held' : 'resumed', reasons: [...this.holds] });
    });
  }

  /** Reports that the next slide cannot be shown, and preloads the chosen alternative. */
  skipNext(reason: SlideErrorReason, chooseAlternative: (failed: NextSlide) => Alternative): void {
    const failed = this.next;
    this.#command(() => {
      if (!failed || failed !== this.next) return;
      this.#emitError(failed.position.index, reason);
      this.#setNext(undefined);
      const { next, givesUp } = chooseAlternative(failed);
      if (givesUp && this.cause) this.timer.reset();
      if (givesUp) this.cause = undefined;
      this.#setNext(next);
    });
  }

  /** Reports a failure without changing the slide. */
  reportError(index: number, reason: SlideErrorReason): void {
    this.#command(() => this.#emitError(index, reason));
  }

  /** Loads the visible slide again. */
  reloadShown(): void {
    this.#command(() => (this.#removed = !!this.#position));
  }

  /** Asks the renderer again whether the next slide is ready. */
  recheckNext(): void {
    this.#command(() => this.next && this.#load(this.next, true));
  }

  /** Starts loading a postponed next slide. */
  loadNext(): void {
    this.#command(() => {
      if (!this.next?.postponed) return;
      this.next.postponed = false;
      this.#load(this.next, false);
    });
  }

  /** `afterLastEvent` is called after the `dissolveEnd` of a running transition. */
  destroy(afterLastEvent?: () => void): void {
    this.#command(() => {
      this.#clear();
      this.#command(() => {
        this.#queue.close();
        afterLastEvent?.();
      });
    });
  }

  #command(change: () => unknown): void {
    this.#queue.add(() => {
      change();
      this.#update();
    });
  }

  /** Events are queued, so listeners never see a half-made change. */
  #emit(event: DissolveEvent<T>): void {
    this.#queue.add(() => this.#onEvent(event));
  }

  #emitError(index: number, reason: SlideErrorReason): void {
    this.#emit({ type: 'slideError', index, slide: this.items[index], reason });
  }

  #update(): void {
    const changed = this.#renderer.changedList?.();
    if (changed) this.#applyList([...changed], this.order);

    const { next } = this;
    if (!next) this.cause = undefined;
    const canShow = next?.ready === 'loaded' || (next?.ready === 'placeholder' && this.seeking);
    if (canShow && this.due && !this.transition) this.#show(next, this.cause!);
    if (!this.due) this.#removed ||= !!this.#renderer.isShownDestroyed?.();
    if (this.#removed && !this.due) this.#replaceShown();

    const revealing = !!this.#renderer.revealing?.();
    this.#updateFinished(revealing);
    this.#runTimer(revealing);
    this.#renderer.update();
  }

  #updateFinished(revealing: boolean): void {
    // Previewing the previous slide during a drag does not clear `finished`.
    const atTheEnd = !this.next || (this.finished && this.next.step < 0 && !this.cause);
    const isIdle = this.started && !this.transition && !revealing;
    const hadItsTime = this.#waitsOnLast ? this.#timerEnded : this.items.length > 1;
    const finished = hadItsTime && atTheEnd && isIdle && (this.finished || !this.#kept);
    if (finished && !this.finished) this.#emit({ type: 'finished' });
    this.finished = finished;
  }

  #runTimer(revealing: boolean): void {
    const { timer } = this;
    const interval = this.#position ? this.#renderer.interval() : 0;
    const busy =
      revealing || this.#restartsTimer(this.cause) || this.#restartsTimer(this.transition?.cause);
    if (interval !== timer.duration) timer.run(false);
    timer.duration = interval;
    const leadsOn = !!this.next || (this.#waitsOnLast && this.shown >= 0 && !this.#timerEnded);
    const hasTimer = this.started && this.autoplay && leadsOn && !this.finished;
    this.timing = hasTimer && (!busy || this.cause === 'timer');
    timer.run(hasTimer && !busy && !this.holds.size);
  }

  #resetTimer(): void {
    this.timer.reset();
    this.#timerEnded = false;
  }

  #onTimer(): void {
    this.#timerEnded = true;
    if (this.cause === 'slides') this.#preloadFollowing();
    this.cause = 'timer';
  }

  #restartsTimer(cause: DissolveCause | undefined): boolean {
    return !!cause && !(this.#throttle.keepsTimer && cause === 'slides');
  }

  get #waitsOnLast(): boolean {
    return this.order === 'once' && this.autoplay && !!this.#renderer.waitOnLast?.();
  }

  get #kept(): boolean {
    return !this.#removed && !!this.#renderer.kept?.();
  }

  #setNext(next: NextSlide | undefined): void {
    this.next = next;
    if (next) this.#load(next, false);
    else if (!this.pinned) this.#renderer.cancelPreload();
  }

  /** `again` is for a slide that is already preloading, when the list has been sent again. */
  #load(next: NextSlide, again: boolean): void {
    if (next.postponed || this.pinned) return;
    const onReady = (readiness: Readiness = 'loaded'): void =>
      this.#command(() => (next.ready = readiness));
    next.ready = undefined;
    this.#renderer.preload(next.position.index, onReady, again);
  }

  #preloadFollowing(): void {
    const position = this.neighbour(1);
    this.#setNext(position && { position, step: 1 });
  }

  /** Applies a new list. Slides that are still in it are not disturbed. */
  #applyList(items: readonly T[], order: DissolveOrder, fallback?: number): void {
    const { next, pinned } = this;
    // The drag fades out first. `changedList` then gives the empty list again.
    if (pinned && !items.length && this.#renderer.changedList)
      return this.#setNext({ ...pinned, ready: undefined });
    const newIndexOf = mapIndexes(this.items, items, this.trackBy);
    const following = this.neighbour(1);
    // Their indexes in the new list, or -1.
    const shown = this.shown < 0 ? -1 : newIndexOf(this.index);
    const nextIndex = next && !next.removed ? newIndexOf(next.position.index) : -1;
    const wasNext = following && newIndexOf(following.index);

    this.#playOrder.setList(order, items.length, newIndexOf, this.#position);
    this.items = items;
    this.order = order;
    if (!items.length) return this.#clear();

    this.#removed = shown < 0;
    if (shown >= 0) this.index = this.#renderedIndex = shown;
    else this.index = this.#clamp(this.#indexAfterRemoval(fallback));
    this.#position &&= this.#playOrder.positionAt(this.index, this.#position);

    const movesOn = shown >= 0 || (this.due && !this.seeking && items.length > 1);
    const isStillNext = (): boolean => movesOn && this.neighbour(1)?.index === wasNext;
    const stillWanted = nextIndex >= 0 && nextIndex !== shown && (this.seeking || isStillNext());
    if (next && (stillWanted || (this.#throttle.nextRemoved() && this.due))) {
      next.removed = nextIndex < 0;
      const index = next.removed ? this.#clamp(next.position.index) : nextIndex;
      next.position = this.#playOrder.positionAt(index, next.position);
      if (stillWanted) this.#load(next, true);
    } else if (movesOn) {
      if (this.seeking) this.cause = undefined;
      this.#preloadFollowing();
    } else {
      this.#replaceShown();
    }
  }

  #indexAfterRemoval(fallback: number | undefined): number {
    if (fallback === undefined) return this.index;
    const isPolled = this.#position && this.#throttle.keepsPosition(this.timer.duration);
    return isPolled ? this.index : fallback;
  }

  /** Replaces the rendered slide with the item that is now at the current index. */
  #replaceShown(): void {
    if (this.#position) this.#throttle.shownRemoved(!!this.neighbour(1));
    else this.#throttle.reset();
    const position = this.#playOrder.positionAt(this.index, this.#position);
    this.#request({ position, step: 1 }, 'slides');
  }

  #seek(index: number, cause: DissolveCause): void {
    const position = { ...this.#playOrder.positionAt(index, this.#position), direction: 1 };
    this.#request({ position, step: index < this.index ? -1 : 1 }, cause);
  }

  #request(next: NextSlide, cause: DissolveCause): void {
    if (this.#restartsTimer(cause)) this.#resetTimer();
    if (next.position.index === this.shown) {
      this.cause = undefined;
      this.#preloadFollowing();
    } else {
      this.cause = cause;
      this.#setNext(next);
    }
  }

  #show({ position, step, removed = false }: NextSlide, cause: DissolveCause): void {
    const from = this.#renderedIndex ?? this.#renderer.prerendered?.();
    const to = position.index;
    this.#position = position;
    this.index = this.#renderedIndex = to;
    this.#removed = removed;
    this.cause = this.pinned = undefined;
    this.finished = false;
    this.#throttle.slideShown(cause);
    if (this.#restartsTimer(cause)) this.#resetTimer();

    if (from === undefined || !this.started) this.#renderer.show();
    else this.#startTransition({ type: 'dissolveStart', from, to, cause }, step);
    if (!removed) this.#preloadFollowing();
  }

  #startTransition(transition: DissolveTransitionEvent, step: Step): void {
    const { from, to, cause } = transition;
    const bouncingBack = this.order === 'bounce' && cause === 'timer' && to < from;
    this.transition = transition;
    this.#emit(transition);
    this.#renderer.show({
      step: bouncingBack ? -1 : step,
      cause,
      done: () => this.#command(() => this.transition === transition && this.#endTransition()),
    });
  }

  #endTransition(): void {
    if (this.transition) this.#emit({ ...this.transition, type: 'dissolveEnd' });
    this.transition = undefined;
  }

  #clear(): void {
    this.#endTransition();
    this.items = [];
    this.#position = this.next = this.pinned = this.#renderedIndex = undefined;
    this.#removed = this.#timerEnded = false;
    this.#throttle.reset();
    this.#renderer.clear();
  }

  #clamp(index: number): number {
    return clamp(index, 0, this.items.length - 1);
  }
}
