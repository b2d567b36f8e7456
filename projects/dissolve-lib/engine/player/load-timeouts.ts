import type { SlideErrorReason } from 'dissolve-lib/core';
import { Countdown } from 'dissolve-lib/util';
import type { NextSlide } from './next-slide';
import { FailedSlides } from './failed-slides';
import type { Player } from './player';

/** A slide that is this late gets a reminder, in ms. */
const REMINDER = 200;

/** Whoever loads the slides. */
export interface Loader {
  /** How long a slide is waited for once its turn has come, in ms. */
  loadTimeout(): number;
  /** Whether the slide in view is showing its stand-in, and still waits for its picture. */
  loadingShown(): boolean;
  /** The cued slide's turn has come, and it is still not ready. */
  remind(): void;
  /** That time is over. */
  timeOut(slide: 'cued' | 'shown'): void;
}

/** Deals with slides that are late or fail, for a player whose stage can see them. */
export class LoadTimeouts<T> {
  readonly #player: Player<T>;
  readonly #loader: Loader;
  readonly #detours: FailedSlides<T>;
  /** The cue that `#cueWait` counts for, and whether that was postponed then. */
  #timed: { cue?: NextSlide; postponed?: boolean } = {};
  readonly #cueWait = new Countdown(() => this.#onCueLate());
  readonly #shownWait = new Countdown(() => this.#loader.timeOut('shown'));

  constructor(player: Player<T>, loader: Loader) {
    this.#player = player;
    this.#loader = loader;
    this.#detours = new FailedSlides(player);
  }

  /** Reports that the cued slide cannot be shown, and passes over it. */
  failCued(reason: SlideErrorReason): void {
    this.#player.passOver(reason, (failed) => this.#detours.around(failed));
  }

  /** Sets its timers. To be called whenever the player's state may have changed. */
  update(): void {
    const { cue, holds, started, due, transition, rest } = this.#player;
    const loadTimeout = this.#loader.loadTimeout();
    if (cue !== this.#timed.cue || cue?.postponed !== this.#timed.postponed) {
      this.#timed = { cue, postponed: cue?.postponed };
      this.#cueWait.reset(
        cue?.postponed ? this.#detours.retryDelay : Math.min(REMINDER, loadTimeout),
      );
    }
    // Browsers put off decoding what nobody can see, and that is not the picture's fault.
    const counts = started && !holds.has('hidden') && !holds.has('offscreen');
    this.#cueWait.run(counts && due && cue?.ready !== 'whole' && !transition && !rest.running);

    const loadingShown = this.#loader.loadingShown();
    if (!loadingShown || transition) this.#shownWait.reset();
    if (!this.#shownWait.running) this.#shownWait.duration = loadTimeout;
    this.#shownWait.run(counts && loadingShown && !transition);
  }

  #onCueLate(): void {
    const wait = this.#cueWait;
    if (this.#timed.postponed) return this.#player.loadCue();
    if (wait.duration >= this.#loader.loadTimeout()) return this.#loader.timeOut('cued');
    wait.duration = this.#loader.loadTimeout();
    wait.run();
    this.#loader.remind();
  }
}
