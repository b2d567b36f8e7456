import { Countdown } from './countdown';
import type { DissolveCause, DissolveEvent, DissolveTransitionEvent, HoldReason } from './events';
import { type DissolveOrder, type Place, placeAt, type Step } from './order';
import type { Stage } from './stage';

/** The slide that comes next, and the direction of travel that led to it. */
export interface Cue {
  readonly place: Place;
  readonly step: Step;
  ready?: boolean;
}

/**
 * Decides which slide comes next and when. Every command only changes what is wanted; `#settle`
 * then starts what can start and sets the timer, so no command has to think of the others.
 * The protected members are there for `PatientPlayer`.
 */
export class Player<T> {
  items: readonly T[] = [];
  /** The slide in view or coming into view. With an empty list, where the next list will start. */
  index = 0;
  /** Whether `'once'` has come to its end. */
  finished = false;
  /** The transition under way. */
  transition: DissolveTransitionEvent | undefined;
  readonly holds = new Set<HoldReason>();
  readonly rest = new Countdown(() => this.command(() => (this.cause ??= 'timer')));

  protected readonly stage: Stage<T>;
  protected started = false;
  /** The turn of the slide on stage; `undefined` if there is none, or it is no longer listed. */
  protected place: Place | undefined;
  protected cue: Cue | undefined;
  /** Set from the moment that the cued slide is wanted until its transition starts. */
  protected cause: DissolveCause | undefined;

  readonly #tasks: (() => void)[] = [];
  #order: DissolveOrder = 'loop';
  #onStage: number | undefined;
  #destroyed = false;

  constructor(stage: Stage<T>) {
    this.stage = stage;
  }

  /** Whether someone asked for a slide that has not started to come in. */
  get seeking(): boolean {
    return !!this.cause && this.cause !== 'timer';
  }

  /** Until this is called there are no timers and no transitions, as a server needs it. */
  start(): void {
    this.command(() => (this.started = true));
  }

  /** The slide in view stays if it is still listed; otherwise the show moves to `fallback`. */
  setList(items: readonly T[], order: DissolveOrder, fallback?: number): void {
    const copy = [...items];
    this.command(() => {
      const { place, cue } = this;
      const shown = this.#locate(place, copy);
      const sought = this.seeking ? this.#locate(cue?.place, copy) : -1;
      const heading = place && (place.neighbour(1)?.index ?? 0) < place.index ? -1 : 1;
      const sameShape = order === this.#order && copy.length === this.items.length;
      this.items = copy;
      this.#order = order;
      if (!copy.length) return this.#clear();

      if (shown < 0) {
        this.place = undefined;
        this.index = this.#clamp(fallback ?? this.index);
        return this.#seek(sought < 0 ? this.index : sought, 'slides');
      }
      // Keeping the place keeps a shuffle's round through a list that was merely fetched again.
      if (!sameShape || shown !== this.index) {
        this.place = placeAt(order, copy.length, shown, heading);
      }
      this.index = this.#onStage = shown;
      if (sought >= 0) return this.#seek(sought, this.cause!);
      if (this.seeking) this.cause = undefined;
      this.cueNext();
    });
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
      const target = (this.seeking ? this.cue?.place : this.place)?.neighbour(step);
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

  /** Whether the cued slide should come in as soon as it can. */
  protected get due(): boolean {
    return this.seeking || (!!this.cause && !this.holds.size);
  }

  protected command(change: () => unknown): void {
    this.#inTurn(() => {
      change();
      this.#settle();
    });
  }

  /** Listeners hear of a change once it is complete. */
  protected emit(event: DissolveEvent<T>): void {
    this.#inTurn(() => this.stage.emit(event));
  }

  protected setCue(cue: Cue | undefined): void {
    this.cue = cue;
    if (cue) this.stage.cue(cue.place.index, () => this.command(() => (cue.ready = true)));
    else this.stage.dropCue();
  }

  protected cueNext(): void {
    const place = this.place?.neighbour(1);
    this.setCue(place && { place, step: 1 });
  }

  protected runTimers(): void {
    const { rest } = this;
    const interval = this.place ? this.stage.interval(this.items[this.index]) : 0;
    if (interval !== rest.duration) rest.run(false);
    rest.duration = interval;
    rest.run(this.started && !!this.cue && !this.cause && !this.transition && !this.holds.size);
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

  #settle(): void {
    if (!this.cue) this.cause = undefined;
    if (this.cue?.ready && this.due && !this.transition) this.#show(this.cue, this.cause!);

    // A finger that pulls the slide before into view does not yet undo the finish.
    const atTheEnd = !this.cue || (this.finished && this.cue.step < 0 && !this.cause);
    const finished = this.started && this.items.length > 1 && atTheEnd && !this.transition;
    if (finished && !this.finished) this.emit({ type: 'finished' });
    this.finished = finished;

    this.runTimers();
    this.stage.update();
  }

  #seek(index: number, cause: DissolveCause): void {
    const place = placeAt(this.#order, this.items.length, index);
    this.#request({ place, step: index < this.index ? -1 : 1 }, cause);
  }

  #request(cue: Cue, cause: DissolveCause): void {
    this.rest.reset();
    if (cue.place.index === this.place?.index) {
      this.cause = undefined;
      this.cueNext();
    } else {
      this.cause = cause;
      this.setCue(cue);
    }
  }

  #show({ place, step }: Cue, cause: DissolveCause): void {
    const from = this.#onStage;
    const to = place.index;
    this.place = place;
    this.index = this.#onStage = to;
    this.cause = undefined;
    this.rest.reset();

    if (from === undefined || !this.started) {
      this.stage.show();
    } else {
      const transition = (this.transition = { type: 'dissolveStart', from, to, cause } as const);
      const bouncingBack = this.#order === 'bounce' && cause === 'timer' && to < from;
      this.emit(transition);
      this.stage.show({
        step: bouncingBack ? -1 : step,
        done: () => this.command(() => this.transition === transition && this.#endTransition()),
      });
    }
    this.cueNext();
  }

  #endTransition(): void {
    if (this.transition) this.emit({ ...this.transition, type: 'dissolveEnd' });
    this.transition = undefined;
  }

  #clear(): void {
    this.#endTransition();
    this.items = [];
    this.place = this.cue = this.#onStage = undefined;
    this.stage.clear();
  }

  /** Where a slide of the present list stands in a new one, or -1. */
  #locate(place: Place | undefined, items: readonly T[]): number {
    if (!place) return -1;
    const { index } = place;
    const matches = (item: T): boolean => this.stage.same(item, this.items[index]);
    return index < items.length && matches(items[index]) ? index : items.findIndex(matches);
  }

  #clamp(index: number): number {
    return Math.max(0, Math.min(index, this.items.length - 1));
  }
}
