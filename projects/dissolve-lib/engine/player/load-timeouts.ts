import { Countdown } from 'dissolve-lib/util';
import type { NextSlide } from './slide-states';
import { FailedSlides } from './failed-slides';
import type { PlayerApi } from './player';

/** `onLate` is called for a slide that is this late, in ms. */
const LATE_AFTER = 200;

/** Implemented by the code that loads the slides. */
export interface Loader {
  /** How long to wait for a slide once it is due, in ms. */
  loadTimeout(): number;
  /** Whether the visible slide is still loading. */
  isShownLoading(): boolean;
  /** Called when the next slide is due but not ready. */
  onLate(): void;
  /** Called when `loadTimeout` has passed. */
  onTimeout(slide: 'next' | 'shown'): void;
}

/** Times out slides that are late, and retries postponed ones. */
export class LoadTimeouts<T> {
  readonly failedSlides: FailedSlides<T>;
  readonly #player: PlayerApi<T>;
  readonly #loader: Loader;
  /** The slide that `#nextWait` is timing, and whether it was postponed. */
  #timed: { next?: NextSlide<T>; postponed?: boolean } = {};
  readonly #nextWait = new Countdown(() => this.#onNextLate());
  readonly #shownWait = new Countdown(() => this.#loader.onTimeout('shown'));

  constructor(player: PlayerApi<T>, loader: Loader) {
    this.#player = player;
    this.#loader = loader;
    this.failedSlides = new FailedSlides(player);
  }

  /** Starts or stops the timers. Call it whenever the player's state may have changed. */
  update(): void {
    const { next, holds, started, due, transition, timer } = this.#player;
    const loadTimeout = this.#loader.loadTimeout();
    const postponed = next?.state === 'postponed';
    if (next !== this.#timed.next || postponed !== this.#timed.postponed) {
      this.#timed = { next, postponed };
      this.#nextWait.reset(
        postponed ? this.failedSlides.retryDelay : Math.min(LATE_AFTER, loadTimeout),
      );
    }
    // Browsers delay decoding what is not visible, so that time does not count.
    const counts = started && !holds.has('hidden') && !holds.has('offscreen');
    this.#nextWait.run(counts && due && next?.state !== 'loaded' && !transition && !timer.running);

    const isShownLoading = this.#loader.isShownLoading();
    if (!isShownLoading || transition) this.#shownWait.reset();
    if (!this.#shownWait.running) this.#shownWait.duration = loadTimeout;
    this.#shownWait.run(counts && isShownLoading && !transition);
  }

  #onNextLate(): void {
    const wait = this.#nextWait;
    if (this.#timed.postponed) return this.#player.loadNext();
    if (wait.duration >= this.#loader.loadTimeout()) return this.#loader.onTimeout('next');
    wait.duration = this.#loader.loadTimeout();
    wait.run();
    this.#loader.onLate();
  }
}
