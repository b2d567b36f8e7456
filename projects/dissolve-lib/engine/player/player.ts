import type {
  DissolveCause,
  DissolveEvent,
  DissolveOrder,
  DissolveTransitionEvent,
  HoldReason,
  SlideErrorReason,
} from 'dissolve-lib/core';
import { clamp, Countdown } from 'dissolve-lib/util';
import { ListChangeThrottle } from './list-change-throttle';
import { CommandQueue } from './command-queue';
import { LoadedItem } from './loaded-item';
import { type Position, PlayOrder, type Step } from './play-order';
import { mapIndexes } from './match-items';
import type { PlayerOptions, Renderer } from './renderer';
import type { Alternative, NextSlide, Readiness, ShownSlide } from './slide-states';

/** The player as others see it: only its own commands change it. */
export type PlayerApi<T> = Readonly<Player<T>>;

/**
 * Decides which slide comes next and when. A command only changes state; `#update` then starts any
 * transition that is due and sets the timer, so commands are independent of each other.
 */
export class Player<T> {
  /** Set by `setList`. */
  items: readonly T[] = [];
  order: DissolveOrder = 'loop';
  /** The slide in view or coming into view. With an empty list, where the next list will start. */
  index = 0;
  /** Set once a slide has been rendered. */
  shown: ShownSlide<T> | undefined;
  /** The slide that is being preloaded: the following one, or the one that was requested. */
  next: NextSlide<T> | undefined;
  /** Why `next` should be shown. It is set from the request until the transition starts. */
  cause: DissolveCause | undefined;
  /**
   * What was `next` when a drag began to bring it in. Whatever `next` becomes, the renderer keeps this
   * slide until it has been shown, or has gone back. Set by `pin`.
   */
  pinned: NextSlide<T> | undefined;
  /** The running transition. */
  transition: DissolveTransitionEvent | undefined;
  /** Changed by `hold`. */
  readonly holds = new Set<HoldReason>();
  /** The autoplay timer. */
  readonly timer = new Countdown(() => this.#command(() => this.#onTimer()));

  readonly #renderer: Renderer<T>;
  readonly #onEvent: (event: DissolveEvent<T>) => void;
  readonly #queue: CommandQueue;
  readonly #playOrder = new PlayOrder();
  readonly #throttle = new ListChangeThrottle();
  /** Timers and transitions are off until `start`. Only `'once'` finishes. */
  #status: 'unstarted' | 'playing' | 'finished' = 'unstarted';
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

  get options(): PlayerOptions<T> {
    return this.#renderer.options();
  }

  get started(): boolean {
    return this.#status !== 'unstarted';
  }

  get finished(): boolean {
    return this.#status === 'finished';
  }

  /** Whether a slide was requested and its transition has not started yet. */
  get seeking(): boolean {
    return !!this.cause && this.cause !== 'timer';
  }

  /** Whether `next` should be shown as soon as it is ready. */
  get due(): boolean {
    if (this.seeking || !this.cause) return this.seeking;
    const timerMayStep = this.options.autoplay && !this.holds.size && !this.#isShownInUse;
    return timerMayStep || this.#isShownDestroyed;
  }

  /** Whether nothing but its loading keeps `next` from being shown. */
  get stepping(): boolean {
    return this.due && !this.transition && this.next?.state !== 'postponed';
  }

  /** Whether the timer is on, and has something to lead to. Holds do not change it. */
  get autoplays(): boolean {
    return this.options.autoplay && this.items.length > (this.#waitsOnLast ? 0 : 1);
  }

  /** Whether the visible slide's interval has begun. It may be held, or have run out. */
  get timing(): boolean {
    return this.#hasTimer && (!this.#isBusy || this.cause === 'timer');
  }

  /** The index of the visible slide, or -1 if there is none or it has to be replaced. */
  get shownIndex(): number {
    return this.shown?.state === 'current' ? this.index : -1;
  }

  /** The position one step from another, or from the current one. */
  neighbour(step: Step, position = this.shown?.position): Position | undefined {
    return this.#playOrder.neighbour(position, step);
  }

  /** Turns on timers and transitions, which must stay off on a server. */
  start(): void {
    this.#command(() => this.started || (this.#status = 'playing'));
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
      if (this.shown) this.shown.unseen = this.#clamp(index) !== this.shownIndex;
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
      const position = this.neighbour(step, this.seeking ? this.next?.position : undefined);
      if (position) this.#request(position, step, cause);
    });
  }

  /** Preloads the neighbour that is being dragged into view. */
  preloadNeighbour(step: Step): void {
    this.#command(() => {
      if (this.seeking || this.next?.step === step) return;
      if (step > 0 || this.neighbour(step)) this.#preloadNeighbour(step);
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
  skipNext(
    reason: SlideErrorReason,
    chooseAlternative: (failed: NextSlide<T>) => Alternative<T>,
  ): void {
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
    this.#command(() => this.#markOutdated());
  }

  /** Asks the renderer again whether the next slide is ready. */
  recheckNext(): void {
    this.#command(() => this.next && this.#load(this.next, true));
  }

  /** Starts loading a postponed next slide. */
  loadNext(): void {
    this.#command(() => {
      if (this.next?.state !== 'postponed') return;
      this.next.state = 'loading';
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
    const canShow = next?.state === 'loaded' || (next?.state === 'placeholder' && this.seeking);
    if (canShow && this.due && !this.transition) this.#show(next, this.cause!);
    if (!this.#updateShownItem() || (!this.due && this.#isShownDestroyed)) this.#markOutdated();
    if (this.shown && this.shownIndex < 0 && !this.due) this.#replaceShown();

    this.#updateFinished();
    this.#runTimer();
    this.#renderer.update();
  }

  /** Returns `false` if it has a new address, and that cannot wait until the item comes round again. */
  #updateShownItem(): boolean {
    if (this.shownIndex < 0) return true;
    const change = this.shown!.item.update(this.items[this.index]);
    if (change !== 'query') return change === 'none';
    const movesOn =
      this.options.autoplay && this.items.length > 1 && !this.holds.has('paused') && !this.finished;
    // A new view would lose what the user is doing in this one.
    const isInUse = this.holds.has('drag') || this.#isShownInUse;
    return movesOn || isInUse || !!this.#renderer.shownView?.()?.hasUserState;
  }

  #markOutdated(): void {
    if (this.shown?.state === 'current') this.shown.state = 'outdated';
  }

  #updateFinished(): void {
    if (!this.started) return;
    // A last slide that is only loaded again has had its time, and does not finish a second time.
    const cause = this.shown?.state === 'outdated' ? this.cause : this.transition?.cause;
    if (this.finished && cause === 'slides') return void (this.#timerEnded = true);
    // Preloading the previous slide for a drag does not clear `finished`.
    const atTheEnd = !this.next || (this.finished && this.next.step < 0 && !this.cause);
    const isIdle = !this.transition && !this.#renderer.revealing?.();
    const hadItsTime = this.#waitsOnLast ? this.#timerEnded : this.items.length > 1;
    const finished = hadItsTime && atTheEnd && isIdle && (this.finished || !this.#isShownInUse);
    if (finished && !this.finished) this.#emit({ type: 'finished' });
    this.#status = finished ? 'finished' : 'playing';
  }

  #runTimer(): void {
    const { timer } = this;
    const interval = this.shown ? this.#renderer.interval() : 0;
    if (interval !== timer.duration) timer.run(false);
    timer.duration = interval;
    timer.run(this.#hasTimer && !this.#isBusy && !this.holds.size);
  }

  get #hasTimer(): boolean {
    const leadsOn = !!this.next || (this.#waitsOnLast && this.shownIndex >= 0 && !this.#timerEnded);
    return this.#status === 'playing' && this.options.autoplay && leadsOn;
  }

  /** Whether something has to end before an interval begins. */
  get #isBusy(): boolean {
    const causes = [this.cause, this.transition?.cause];
    return !!this.#renderer.revealing?.() || causes.some((cause) => this.#restartsTimer(cause));
  }

  #resetTimer(): void {
    this.timer.reset();
    this.#timerEnded = false;
  }

  #onTimer(): void {
    this.#timerEnded = true;
    if (this.cause === 'slides') this.#preloadNeighbour(1);
    this.cause = 'timer';
  }

  #restartsTimer(cause: DissolveCause | undefined): boolean {
    return !!cause && !(this.#throttle.keepsTimer && cause === 'slides');
  }

  get #waitsOnLast(): boolean {
    return this.order === 'once' && this.options.autoplay && this.options.waitOnLast;
  }

  get #isShownInUse(): boolean {
    return this.shownIndex >= 0 && !!this.#renderer.isShownInUse?.();
  }

  get #isShownDestroyed(): boolean {
    return !!this.#renderer.shownView?.()?.isDestroyed;
  }

  #setNext(next: NextSlide<T> | undefined): void {
    this.next = next;
    if (next) this.#load(next, false);
    else if (!this.pinned) this.#renderer.cancelPreload();
  }

  /** `again` is for a slide that is already preloading, when the list has been sent again. */
  #load(next: NextSlide<T>, again: boolean): void {
    if (next.state === 'postponed' || this.pinned) return;
    const { index } = next.position;
    const listed = this.items[index];
    const keepsItem =
      again &&
      next.item &&
      (next.removed || this.#throttle.keepsLoading(next.item.update(listed), this.due));
    if (!keepsItem) next.item = new LoadedItem(listed);
    const onReady = (readiness: Readiness = 'loaded'): void =>
      this.#command(() => (next.state = readiness));
    next.state = 'loading';
    this.#renderer.preload(next.item!.value, index, onReady, again);
  }

  #preloadNeighbour(step: Step): void {
    const position = this.neighbour(step);
    this.#setNext(position && { position, step, state: 'loading' });
  }

  /** Applies a new list. Slides that are still in it are not disturbed. */
  #applyList(items: readonly T[], order: DissolveOrder, fallback?: number): void {
    const { shown, next, pinned } = this;
    // The drag goes back first. `changedList` then gives the empty list again.
    if (pinned && !items.length && this.#renderer.changedList)
      return this.#setNext({ ...pinned, state: 'loading' });
    const newIndexOf = mapIndexes(this.items, items, this.options.trackBy);
    const following = this.neighbour(1);
    // Their indexes in the new list, or -1.
    const place = shown && shown.state !== 'removed' ? newIndexOf(this.index) : -1;
    const nextIndex = next && !next.removed ? newIndexOf(next.position.index) : -1;
    const wasNext = following && newIndexOf(following.index);

    this.#playOrder.setList(order, items.length, newIndexOf, shown?.position);
    this.items = items;
    this.order = order;
    if (!items.length) return this.#clear();

    this.index = place < 0 ? this.#clamp(this.#indexAfterRemoval(fallback)) : place;
    if (shown) {
      shown.position = this.#positionAt(this.index);
      if (place < 0) shown.state = 'removed';
      else shown.index = place;
    }

    const { shownIndex } = this;
    const movesOn = shownIndex >= 0 || (this.due && !this.seeking && items.length > 1);
    const isStillNext = (): boolean => movesOn && this.neighbour(1)?.index === wasNext;
    const stillWanted =
      nextIndex >= 0 && nextIndex !== shownIndex && (this.seeking || isStillNext());
    if (next && (stillWanted || this.#throttle.keepsLoading('file', this.due))) {
      next.removed = nextIndex < 0;
      const index = next.removed ? this.#clamp(next.position.index) : nextIndex;
      next.position = this.#playOrder.positionAt(index, next.position);
      if (stillWanted) this.#load(next, true);
    } else if (movesOn) {
      if (this.seeking) this.cause = undefined;
      this.#preloadNeighbour(1);
    } else {
      this.#replaceShown();
    }
  }

  #indexAfterRemoval(fallback: number | undefined): number {
    if (fallback === undefined) return this.index;
    const isPolled = this.shown && this.#throttle.keepsPosition(this.timer.duration);
    return isPolled ? this.index : fallback;
  }

  /** Replaces the rendered slide with the item that is now at the current index. */
  #replaceShown(): void {
    if (this.shown) this.#throttle.shownRemoved(!!this.neighbour(1));
    else this.#throttle.reset();
    this.#request(this.#positionAt(this.index), 1, 'slides');
  }

  #positionAt(index: number): Position {
    return this.#playOrder.positionAt(index, this.shown?.position);
  }

  #seek(index: number, cause: DissolveCause): void {
    this.#request({ ...this.#positionAt(index), direction: 1 }, index < this.index ? -1 : 1, cause);
  }

  #request(position: Position, step: Step, cause: DissolveCause): void {
    if (this.#restartsTimer(cause)) this.#resetTimer();
    if (position.index === this.shownIndex) {
      this.cause = undefined;
      this.#preloadNeighbour(1);
    } else {
      this.cause = cause;
      this.#setNext({ position, step, state: 'loading' });
    }
  }

  #show({ position, step, item, removed }: NextSlide<T>, cause: DissolveCause): void {
    const from =
      this.shown && !this.shown.unseen ? this.shown.index : this.#renderer.prerendered?.();
    const to = (this.index = position.index);
    this.shown = { position, item: item!, index: to, state: removed ? 'removed' : 'current' };
    this.cause = this.pinned = undefined;
    if (this.finished && cause !== 'slides') this.#status = 'playing';
    this.#throttle.slideShown(cause);
    if (this.#restartsTimer(cause)) this.#resetTimer();

    if (from === undefined || !this.started) this.#renderer.show();
    else this.#startTransition({ type: 'dissolveStart', from, to, cause }, step);
    if (!removed) this.#preloadNeighbour(1);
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
    this.shown = this.next = this.pinned = undefined;
    this.#timerEnded = false;
    this.#throttle.reset();
    this.#renderer.clear();
  }

  #clamp(index: number): number {
    return clamp(index, 0, this.items.length - 1);
  }
}
