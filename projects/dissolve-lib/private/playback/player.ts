import type {
  DissolveCause,
  DissolveEvent,
  DissolveTransitionEvent,
  HoldReason,
} from '../../core/events';
import { Countdown } from '../base/countdown';
import type { TrackBy } from '../base/identity';
import { type DissolveOrder, type Place, Route, type Step } from './order';
import { locator } from './relisting';
import type { Stage } from './stage';

/** The slide that comes next, and the direction of travel that led to it. */
export interface Cue {
  place: Place;
  readonly step: Step;
  ready?: boolean;
  /** Whether its item has left the list while it loaded. */
  delisted?: boolean;
}

/** After so many false starts, a slide whose turn has come goes on loading, listed or not. */
const FALSE_STARTS = 2;
/** For so many turns after a list has lost the slide in view, another such loss is churn. */
const CHURN_TURNS = 2;

/**
 * Decides which slide comes next and when. Every command only changes what is wanted; `settle`
 * then starts what can start and sets the timer, so no command has to think of the others.
 * The protected members are there for `PatientPlayer`.
 */
export class Player<T> {
  items: readonly T[] = [];
  trackBy: TrackBy<T> | undefined;
  /** The slide in view or coming into view. With an empty list, where the next list will start. */
  index = 0;
  /** Whether `'once'` has come to its end. */
  finished = false;
  /** The transition under way. */
  transition: DissolveTransitionEvent | undefined;
  readonly holds = new Set<HoldReason>();
  readonly rest = new Countdown(() =>
    this.command(() => {
      if (this.cause === 'slides') this.cueNext();
      this.cause = 'timer';
    }),
  );

  protected readonly stage: Stage<T>;
  protected started = false;
  protected readonly route = new Route();
  /** The present turn, once there is a slide on stage. */
  protected place: Place | undefined;
  /** Whether the slide on stage is to be replaced, since it is no longer listed. */
  protected delisted = false;
  protected cue: Cue | undefined;
  /** Set from the moment that the cued slide is wanted until its transition starts. */
  protected cause: DissolveCause | undefined;

  readonly #tasks: (() => void)[] = [];
  #onStage: number | undefined;
  #falseStarts = 0;
  #churnTurns = 0;
  /** Whether lists keep losing the slide in view. Its replacements then share one rest. */
  #churning = false;
  #destroyed = false;

  constructor(stage: Stage<T>) {
    this.stage = stage;
  }

  /** Whether someone asked for a slide that has not started to come in. */
  get seeking(): boolean {
    return !!this.cause && this.cause !== 'timer';
  }

  /** Whether the cued slide should come in as soon as it can. */
  get due(): boolean {
    return this.seeking || (!!this.cause && !this.holds.size && !this.#kept);
  }

  /** The index of the slide on stage, or -1 if there is none or it is no longer listed. */
  get shown(): number {
    return this.place && !this.delisted ? this.index : -1;
  }

  /** Until this is called there are no timers and no transitions, as a server needs it. */
  start(): void {
    this.command(() => (this.started = true));
  }

  /** The slide in view stays if it is still listed; otherwise the show moves to `fallback`. */
  setList(items: readonly T[], order: DissolveOrder, fallback?: number): void {
    const copy = [...items];
    this.command(() => this.relist(copy, order, fallback));
  }

  goTo(index: number, cause: DissolveCause): void {
    this.command(() => {
      if (this.items.length) this.#seek(this.#clamp(index), cause);
      else this.index = Math.max(0, index);
    });
  }

  /** Moves one slide on from the last one asked for, so that quick presses add up. */
  go(step: Step, cause: DissolveCause): void {
    this.command(() => {
      if (!this.seeking && this.cue?.step === step) return (this.cause = cause);
      const target = this.route.neighbour(this.seeking ? this.cue?.place : this.place, step);
      return target && this.#request({ place: target, step }, cause);
    });
  }

  /** Goes back to the first slide if the show has finished. */
  replay(cause: DissolveCause): void {
    if (this.finished) this.goTo(0, cause);
  }

  hold(reason: HoldReason, held: boolean): void {
    this.command(() => {
      if (held === this.holds.has(reason)) return;
      if (held) this.holds.add(reason);
      else this.holds.delete(reason);
      this.emit({ type: this.holds.size ? 'held' : 'resumed', reasons: [...this.holds] });
    });
  }

  /** `afterLastEvent` is called once a transition under way has been given its end. */
  destroy(afterLastEvent?: () => void): void {
    this.command(() => {
      this.#clear();
      this.command(() => {
        this.#destroyed = true;
        afterLastEvent?.();
      });
    });
  }

  protected command(change: () => unknown): void {
    this.#inTurn(() => {
      change();
      this.settle();
    });
  }

  /** Listeners hear of a change once it is complete. */
  protected emit(event: DissolveEvent<T>): void {
    this.#inTurn(() => this.stage.emit(event));
  }

  protected setCue(cue: Cue | undefined): void {
    this.cue = cue;
    if (cue) this.prepare(cue, false);
    else this.stage.dropCue();
  }

  /** `again` is for a slide that is cued already, and whose item has been sent anew. */
  protected prepare(cue: Cue, again: boolean): void {
    cue.ready = false;
    this.stage.cue(cue.place.index, () => this.command(() => (cue.ready = true)), again);
  }

  protected cueNext(): void {
    const place = this.route.neighbour(this.place, 1);
    this.setCue(place && { place, step: 1 });
  }

  /** Takes a new list. What is still listed carries on as it was. */
  protected relist(items: readonly T[], order: DissolveOrder, fallback = this.index): void {
    const { place, cue, route } = this;
    const locate = locator(this.items, items, this.trackBy);
    const shown = this.shown < 0 ? -1 : locate(this.index);
    const cued = cue && !cue.delisted ? locate(cue.place.index) : -1;
    const follower = route.neighbour(place, 1);
    const wasNext = follower && locate(follower.index);
    route.relist(order, items.length, locate, place);
    this.items = items;
    if (!items.length) return this.#clear();

    this.delisted = shown < 0;
    if (shown >= 0) this.index = this.#onStage = shown;
    else this.index = this.#clamp(this.#churnTurns > 0 ? this.index : fallback);
    this.place &&= route.placeAt(this.index, place);

    const movesOn = shown >= 0 || (this.due && !this.seeking && items.length > 1);
    const isNext = (): boolean => movesOn && route.neighbour(this.place, 1)?.index === wasNext;
    const stillWanted = cued >= 0 && cued !== shown && (this.seeking || isNext());
    if (cue && (stillWanted || (++this.#falseStarts > FALSE_STARTS && this.due))) {
      cue.delisted = cued < 0;
      cue.place = route.placeAt(cued < 0 ? this.#clamp(cue.place.index) : cued, cue.place);
      if (stillWanted) this.prepare(cue, true);
    } else if (movesOn) {
      if (this.seeking) this.cause = undefined;
      this.cueNext();
    } else {
      this.#replace();
    }
  }

  protected settle(): void {
    if (!this.cue) this.cause = undefined;
    if (this.cue?.ready && this.due && !this.transition) this.#show(this.cue, this.cause!);
    if (this.delisted && !this.due) this.#replace();

    // A finger that pulls the slide before into view does not yet undo the finish.
    const atTheEnd = !this.cue || (this.finished && this.cue.step < 0 && !this.cause);
    const atRest = this.started && !this.transition && !this.#kept;
    const finished = this.items.length > 1 && atTheEnd && atRest;
    if (finished && !this.finished) this.emit({ type: 'finished' });
    this.finished = finished;

    this.runTimers();
    this.stage.update();
  }

  protected runTimers(): void {
    const { rest } = this;
    const interval = this.place ? this.stage.interval() : 0;
    const busy = this.#endsRest(this.cause) || this.#endsRest(this.transition?.cause);
    if (interval !== rest.duration) rest.run(false);
    rest.duration = interval;
    rest.run(this.started && !!this.cue && !busy && !this.holds.size);
  }

  get #kept(): boolean {
    return !this.delisted && !!this.stage.kept?.();
  }

  /** Runs tasks one after another, so that a listener or a stage may call back at any moment. */
  #inTurn(task: () => void): void {
    const tasks = this.#tasks;
    if (tasks.push(task) > 1) return;
    try {
      for (const next of tasks) if (!this.#destroyed) next();
    } finally {
      tasks.length = 0;
    }
  }

  /** Asks for whatever is listed at the present index, in place of what is on stage. */
  #replace(): void {
    const { place, route } = this;
    this.#churning = this.#churnTurns > 0 && !!route.neighbour(place, 1);
    this.#churnTurns = place ? CHURN_TURNS : 0;
    this.#request({ place: route.placeAt(this.index, place), step: 1 }, 'slides');
  }

  #seek(index: number, cause: DissolveCause): void {
    const place = { ...this.route.placeAt(index, this.place), heading: 1 };
    this.#request({ place, step: index < this.index ? -1 : 1 }, cause);
  }

  #request(cue: Cue, cause: DissolveCause): void {
    if (this.#endsRest(cause)) this.rest.reset();
    if (cue.place.index === this.shown) {
      this.cause = undefined;
      this.cueNext();
    } else {
      this.cause = cause;
      this.setCue(cue);
    }
  }

  #show({ place, step, delisted = false }: Cue, cause: DissolveCause): void {
    const from = this.#onStage ?? this.stage.prerendered?.();
    const to = place.index;
    this.place = place;
    this.index = this.#onStage = to;
    this.delisted = delisted;
    this.cause = undefined;
    this.#falseStarts = 0;
    if (cause !== 'slides') this.#churnTurns--;
    if (this.#endsRest(cause)) this.rest.reset();

    if (from === undefined || !this.started) {
      this.stage.show();
    } else {
      const transition = (this.transition = { type: 'dissolveStart', from, to, cause } as const);
      const bouncingBack = this.route.order === 'bounce' && cause === 'timer' && to < from;
      this.emit(transition);
      this.stage.show({
        step: bouncingBack ? -1 : step,
        done: () => this.command(() => this.transition === transition && this.#endTransition()),
      });
    }
    if (!delisted) this.cueNext();
  }

  #endsRest(cause: DissolveCause | undefined): boolean {
    return !!cause && !(this.#churning && cause === 'slides');
  }

  #endTransition(): void {
    if (this.transition) this.emit({ ...this.transition, type: 'dissolveEnd' });
    this.transition = undefined;
  }

  #clear(): void {
    this.#endTransition();
    this.items = [];
    this.place = this.cue = this.#onStage = undefined;
    this.delisted = false;
    this.#churnTurns = 0;
    this.stage.clear();
  }

  #clamp(index: number): number {
    return Math.max(0, Math.min(index, this.items.length - 1));
  }
}
