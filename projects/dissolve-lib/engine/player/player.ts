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
import { type Place, PlayOrder, type Step } from './play-order';
import { locator } from './match-items';
import type { Renderer } from './renderer';

/**
 * Decides which slide comes next and when. Every command only changes what is wanted; `#settle`
 * then starts what can start and sets the timer, so no command has to think of the others.
 * Others may read its state, but only its own commands change it.
 */
export class Player<T> {
  trackBy: TrackBy<T> | undefined;

  /** Set by `setList`. */
  items: readonly T[] = [];
  /** The slide in view or coming into view. With an empty list, where the next list will start. */
  index = 0;
  /** The slide that is being readied: the next one, or the one that was asked for. */
  cue: NextSlide | undefined;
  /** Why the cued slide is wanted, from that moment until its transition starts. */
  cause: DissolveCause | undefined;
  /** The transition under way. */
  transition: DissolveTransitionEvent | undefined;
  /** Whether `'once'` has come to its end. */
  finished = false;
  /** Set by `start`. */
  started = false;
  /** Changed by `hold`. */
  readonly holds = new Set<HoldReason>();
  /** The time for which the slide in view stays. */
  readonly rest = new Countdown(() => this.#command(() => this.#endRest()));

  readonly #stage: Renderer<T>;
  readonly #queue = new CommandQueue();
  readonly #route = new PlayOrder();
  readonly #churn = new ListChangeThrottle();
  /** The present turn, once there is a slide on stage. */
  #place: Place | undefined;
  /** The last index that the slide on stage had. It differs from `index` once that is delisted. */
  #stagedIndex: number | undefined;
  /** Whether the slide on stage is to be replaced, since it is no longer listed. */
  #delisted = false;

  constructor(stage: Renderer<T>) {
    this.#stage = stage;
  }

  /** Whether someone asked for a slide that has not started to come in. */
  get seeking(): boolean {
    return !!this.cause && this.cause !== 'timer';
  }

  /** Whether the cued slide should come in as soon as it can. */
  get due(): boolean {
    return this.seeking || (!!this.cause && this.#playsOn && !this.#kept);
  }

  get order(): DissolveOrder {
    return this.#route.order;
  }

  /** The slide that was last asked for, or else the one in view. */
  get target(): number {
    return (this.seeking ? this.cue?.place.index : undefined) ?? this.index;
  }

  /** The index of the slide on stage, or -1 if there is none or it is no longer listed. */
  get shown(): number {
    return this.#place && !this.#delisted ? this.index : -1;
  }

  /** The turn beside another one, or beside the present one. */
  neighbour(step: Step, place = this.#place): Place | undefined {
    return this.#route.neighbour(place, step);
  }

  /** Until this is called there are no timers and no transitions, as a server needs it. */
  start(): void {
    this.#command(() => (this.started = true));
  }

  /** Has it look again at its list, its times and its stage. */
  refresh(): void {
    this.#command(() => undefined);
  }

  /** The slide in view stays if it is still listed; otherwise the show moves to `fallback`. */
  setList(items: readonly T[], order: DissolveOrder, fallback?: number): void {
    const copy = [...items];
    this.#command(() => this.#relist(copy, order, fallback));
  }

  goTo(index: number, cause: DissolveCause): void {
    this.#command(() => {
      if (this.items.length) this.#seek(this.#clamp(index), cause);
      else this.index = Math.max(0, index);
    });
  }

  /** Moves one slide on from the last one asked for, so that quick presses add up. */
  go(step: Step, cause: DissolveCause): void {
    this.#command(() => {
      if (!this.seeking && this.cue?.step === step) {
        this.cause = cause;
        return;
      }
      const place = this.neighbour(step, this.seeking ? this.cue?.place : this.#place);
      if (place) this.#request({ place, step }, cause);
    });
  }

  /** Readies the neighbour that a finger is dragging into view. */
  lean(step: Step): void {
    this.#command(() => {
      if (this.seeking || this.cue?.step === step) return;
      const place = this.neighbour(step);
      if (place || step > 0) this.#setCue(place && { place, step });
    });
  }

  /** Goes back to the first slide if the show has finished. */
  replay(cause: DissolveCause): void {
    if (this.finished) this.goTo(0, cause);
  }

  hold(reason: HoldReason, held: boolean): void {
    this.#command(() => {
      if (held === this.holds.has(reason)) return;
      if (held) this.holds.add(reason);
      else this.holds.delete(reason);
      this.#emit({ type: this.holds.size ? 'held' : 'resumed', reasons: [...this.holds] });
    });
  }

  /** Reports that the cued slide cannot be shown, and takes the detour that is chosen for it. */
  passOver(reason: SlideErrorReason, chooseDetour: (failed: NextSlide) => Alternative): void {
    const failed = this.cue;
    this.#command(() => {
      if (!failed || failed !== this.cue) return;
      this.#emitError(failed.place.index, reason);
      this.#stage.dropCue();
      const { cue, givesUp } = chooseDetour(failed);
      if (givesUp && this.cause) this.rest.reset();
      if (givesUp) this.cause = undefined;
      this.#setCue(cue);
    });
  }

  /** Reports a failure, and leaves the course of the show as it is. */
  reportError(index: number, reason: SlideErrorReason): void {
    this.#command(() => this.#emitError(index, reason));
  }

  /** Has the slide in view loaded afresh. */
  reloadShown(): void {
    this.#command(() => (this.#delisted = !!this.#place));
  }

  /** Asks the stage again whether the cued slide is ready. */
  recheckCue(): void {
    this.#command(() => this.cue && this.#load(this.cue, true));
  }

  /** Ends the postponement of the cued slide. */
  loadCue(): void {
    this.#command(() => {
      if (!this.cue?.postponed) return;
      this.cue.postponed = false;
      this.#load(this.cue, false);
    });
  }

  /** `afterLastEvent` is called once a transition under way has been given its end. */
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
      this.#settle();
    });
  }

  /** Listeners hear of a change once it is complete. */
  #emit(event: DissolveEvent<T>): void {
    this.#queue.add(() => this.#stage.emit(event));
  }

  #emitError(index: number, reason: SlideErrorReason): void {
    this.#emit({ type: 'slideError', index, slide: this.items[index], reason });
  }

  #settle(): void {
    const changed = this.#stage.changedList?.();
    if (changed) this.#relist([...changed], this.#route.order);

    const { cue } = this;
    if (!cue) this.cause = undefined;
    const canShow = cue?.ready === 'whole' || (cue?.ready === 'stand-in' && this.seeking);
    if (canShow && this.due && !this.transition) this.#show(cue, this.cause!);
    if (this.#delisted && !this.due) this.#replaceShown();

    const arriving = !!this.#stage.arriving?.();
    this.#noteFinish(arriving);
    this.#runRest(arriving);
    this.#stage.update();
  }

  #noteFinish(arriving: boolean): void {
    // A finger that pulls the slide before into view does not yet undo the finish.
    const atTheEnd = !this.cue || (this.finished && this.cue.step < 0 && !this.cause);
    const atRest = this.started && !this.transition && !arriving;
    const finished = this.items.length > 1 && atTheEnd && atRest && (this.finished || !this.#kept);
    if (finished && !this.finished) this.#emit({ type: 'finished' });
    this.finished = finished;
  }

  #runRest(arriving: boolean): void {
    const { rest } = this;
    const interval = this.#place ? this.#stage.interval() : 0;
    const busy = arriving || this.#endsRest(this.cause) || this.#endsRest(this.transition?.cause);
    if (interval !== rest.duration) rest.run(false);
    rest.duration = interval;
    rest.run(this.started && !!this.cue && !busy && this.#playsOn);
  }

  #endRest(): void {
    if (this.cause === 'slides') this.#cueNext();
    this.cause = 'timer';
  }

  #endsRest(cause: DissolveCause | undefined): boolean {
    return !!cause && !(this.#churn.sharesRest && cause === 'slides');
  }

  get #playsOn(): boolean {
    return !this.holds.size && this.#stage.autoplay?.() !== false;
  }

  get #kept(): boolean {
    return !this.#delisted && !!this.#stage.kept?.();
  }

  #setCue(cue: NextSlide | undefined): void {
    this.cue = cue;
    if (cue) this.#load(cue, false);
    else this.#stage.dropCue();
  }

  /** `again` is for a slide that is cued already, and whose item has been sent anew. */
  #load(cue: NextSlide, again: boolean): void {
    if (cue.postponed) return;
    const onReady = (readiness: Readiness = 'whole'): void =>
      this.#command(() => (cue.ready = readiness));
    cue.ready = undefined;
    this.#stage.cue(cue.place.index, onReady, again);
  }

  #cueNext(): void {
    const place = this.neighbour(1);
    this.#setCue(place && { place, step: 1 });
  }

  /** Takes a new list. What is still listed carries on as it was. */
  #relist(items: readonly T[], order: DissolveOrder, fallback?: number): void {
    const { cue } = this;
    const locate = locator(this.items, items, this.trackBy);
    const follower = this.neighbour(1);
    // Where each is in the new list, or -1.
    const shown = this.shown < 0 ? -1 : locate(this.index);
    const cued = cue && !cue.delisted ? locate(cue.place.index) : -1;
    const wasNext = follower && locate(follower.index);

    this.#route.relist(order, items.length, locate, this.#place);
    this.items = items;
    if (!items.length) return this.#clear();

    this.#delisted = shown < 0;
    if (shown >= 0) this.index = this.#stagedIndex = shown;
    else if (fallback === undefined || (this.#place && this.#churn.keepsPlace(this.rest.duration)))
      this.index = this.#clamp(this.index);
    else this.index = this.#clamp(fallback);
    this.#place &&= this.#route.placeAt(this.index, this.#place);

    const movesOn = shown >= 0 || (this.due && !this.seeking && items.length > 1);
    const isStillNext = (): boolean => movesOn && this.neighbour(1)?.index === wasNext;
    const stillWanted = cued >= 0 && cued !== shown && (this.seeking || isStillNext());
    if (cue && (stillWanted || (this.#churn.lostCued() && this.due))) {
      cue.delisted = cued < 0;
      cue.place = this.#route.placeAt(cued < 0 ? this.#clamp(cue.place.index) : cued, cue.place);
      if (stillWanted) this.#load(cue, true);
    } else if (movesOn) {
      if (this.seeking) this.cause = undefined;
      this.#cueNext();
    } else {
      this.#replaceShown();
    }
  }

  /** Asks for whatever is listed at the present index, in place of what is on stage. */
  #replaceShown(): void {
    if (this.#place) this.#churn.lostShown(!!this.neighbour(1));
    else this.#churn.forget();
    this.#request({ place: this.#route.placeAt(this.index, this.#place), step: 1 }, 'slides');
  }

  #seek(index: number, cause: DissolveCause): void {
    const place = { ...this.#route.placeAt(index, this.#place), heading: 1 };
    this.#request({ place, step: index < this.index ? -1 : 1 }, cause);
  }

  #request(cue: NextSlide, cause: DissolveCause): void {
    if (this.#endsRest(cause)) this.rest.reset();
    if (cue.place.index === this.shown) {
      this.cause = undefined;
      this.#cueNext();
    } else {
      this.cause = cause;
      this.#setCue(cue);
    }
  }

  #show({ place, step, delisted = false }: NextSlide, cause: DissolveCause): void {
    const from = this.#stagedIndex ?? this.#stage.prerendered?.();
    const to = place.index;
    this.#place = place;
    this.index = this.#stagedIndex = to;
    this.#delisted = delisted;
    this.cause = undefined;
    this.finished = false;
    this.#churn.showed(cause);
    if (this.#endsRest(cause)) this.rest.reset();

    if (from === undefined || !this.started) this.#stage.show();
    else this.#startTransition({ type: 'dissolveStart', from, to, cause }, step);
    if (!delisted) this.#cueNext();
  }

  #startTransition(transition: DissolveTransitionEvent, step: Step): void {
    const { from, to, cause } = transition;
    const bouncingBack = this.#route.order === 'bounce' && cause === 'timer' && to < from;
    this.transition = transition;
    this.#emit(transition);
    this.#stage.show({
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
    this.#place = this.cue = this.#stagedIndex = undefined;
    this.#delisted = false;
    this.#churn.forget();
    this.#stage.clear();
  }

  #clamp(index: number): number {
    return clamp(index, 0, this.items.length - 1);
  }
}
