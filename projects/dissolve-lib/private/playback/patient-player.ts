import type { SlideErrorReason } from '../../core/events';
import { Countdown } from '../base/countdown';
import type { DissolveOrder, Place, Step } from './order';
import { type Cue, Player } from './player';

/** Failures in a row that are passed over at once. More look like an outage, and are spaced out. */
const QUICK_TRIES = 5;
const RETRY_STEP = 500;
const LONGEST_RETRY = 5000;
/** The stage is reminded of a slide that is this late, in ms. */
const REMINDER = 200;

/** A player for slides that have to load, and so may be late or fail. */
export class PatientPlayer<T> extends Player<T> {
  /** How long a slide is waited for once its turn has come, in ms. */
  loadTimeout = 0;

  /** The app's own array, which may be changed in place. */
  #source: readonly T[] = [];
  /** Slides that have failed since the search for the next one began. */
  readonly #failed = new Set<number>();
  #failuresInARow = 0;
  /** Whether the cued slide is sitting out a delay before it is requested. */
  #postponed = false;
  readonly #wait = new Countdown(() => {
    if (this.#postponed) this.command(() => this.#load(this.cue));
    else if (this.#wait.duration < this.loadTimeout) this.#remind();
    else this.fail('timeout');
  });

  /** Whether the app's array has changed where it matters now. The cost does not grow with it. */
  get outdated(): boolean {
    const differs = (index = 0): boolean => !Object.is(this.#source[index], this.items[index]);
    const resized = this.#source.length !== this.items.length;
    return resized || differs(this.index) || differs(this.cue?.place.index);
  }

  override setList(items: readonly T[], order: DissolveOrder, fallback?: number): void {
    super.setList((this.#source = items), order, fallback);
  }

  override destroy(afterLastEvent?: () => void): void {
    this.#source = [];
    super.destroy(afterLastEvent);
  }

  /** Has it look again at its list, its times and its stage. */
  refresh(): void {
    this.command(() => undefined);
  }

  /** Readies the neighbour that a finger is dragging into view. */
  lean(step: Step): void {
    this.command(() => {
      const place = this.route.neighbour(this.place, step);
      if (this.seeking || this.cue?.step === step) return;
      if (place || step > 0) this.setCue(place && { place, step });
    });
  }

  /** Reports that the cued slide cannot be shown, and passes over it in the direction of travel. */
  fail(reason: SlideErrorReason): void {
    const { cue } = this;
    this.command(() => {
      if (!cue || cue !== this.cue) return;
      const { index } = cue.place;
      this.emit({ type: 'slideError', index, slide: this.items[index], reason });
      this.#failed.add(index);
      this.#failuresInARow++;
      this.stage.dropCue();

      const next = this.#untried(cue.place, cue.step);
      if (!next) this.#giveUp(cue);
      else if (this.#failuresInARow > QUICK_TRIES) this.#postpone(next);
      else this.#load(next);
    });
  }

  /** Reports that the slide in view has broken down. An only slide is loaded afresh. */
  failShown(reason: SlideErrorReason): void {
    this.command(() => {
      const index = this.shown;
      if (index < 0) return;
      this.emit({ type: 'slideError', index, slide: this.items[index], reason });
      this.delisted = this.items.length === 1;
    });
  }

  /** Whether the cued slide is ready, and lies in that direction. */
  isReady(step: Step): boolean {
    return this.cue?.step === step && !!this.cue.ready;
  }

  protected override setCue(cue: Cue | undefined): void {
    this.#failed.clear();
    this.#failuresInARow = 0;
    this.#load(cue);
  }

  protected override prepare(cue: Cue, again: boolean): void {
    if (!this.#postponed) super.prepare(cue, again);
  }

  protected override settle(): void {
    if (this.outdated) this.relist([...this.#source], this.route.order);
    super.settle();
  }

  protected override runTimers(): void {
    const { cue, holds } = this;
    // Browsers put off decoding what nobody can see, and that is not the picture's fault.
    const seen = !holds.has('hidden') && !holds.has('offscreen');
    const waiting = this.due && !cue?.ready && !this.transition;
    super.runTimers();
    this.#wait.run(this.started && seen && waiting && !this.rest.running);
  }

  #load(cue: Cue | undefined): void {
    this.#postponed = false;
    this.#wait.reset(Math.min(REMINDER, this.loadTimeout));
    super.setCue(cue);
  }

  #remind(): void {
    this.#wait.duration = this.loadTimeout;
    this.#wait.run();
    this.stage.remind?.();
  }

  #postpone(cue: Cue): void {
    const delay = RETRY_STEP * Math.max(1, this.#failuresInARow - QUICK_TRIES);
    this.cue = cue;
    this.#postponed = true;
    this.#wait.reset(Math.min(delay, LONGEST_RETRY));
  }

  /** The nearest slide beyond `from` that has not failed and is not the one in view. */
  #untried(from: Place, step: Step): Cue | undefined {
    const others = this.items.length - (this.shown < 0 ? 0 : 1);
    if (this.#failed.size >= others) return undefined;

    let place = this.route.neighbour(from, step);
    while (place && (this.#failed.has(place.index) || place.index === this.shown)) {
      place = this.route.neighbour(place, step);
    }
    return place && { place, step };
  }

  /** Nothing is left to try in this direction. */
  #giveUp({ place, step }: Cue): void {
    const { route } = this;
    this.#failed.clear();
    if (this.shown < 0) {
      // With nothing to show, turn round if need be and keep looking.
      const onward = route.neighbour(place, step) ? step : (-step as Step);
      return this.#postpone({ place: route.neighbour(place, onward) ?? place, step: onward });
    }
    if (this.cause) this.rest.reset();
    this.cause = undefined;

    const next = route.neighbour(this.place, 1);
    const atTheEnd = step > 0 && !route.neighbour(place, 1);
    if (!next || atTheEnd) this.setCue(undefined);
    else this.#postpone({ place: next, step: 1 });
  }
}
