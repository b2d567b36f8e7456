import type { Subscription } from 'rxjs';
import type { DissolveProgress } from 'dissolve-lib/core';
import { Countdown, listen, listenToAll, MAX_TIME } from 'dissolve-lib/util';
import { hasEnded, timeRangeOf } from './time-range';

const CHANGES =
  'play playing waiting pause ended seeked error emptied suspend canplay durationchange ratechange';
/** The shortest time after which a clip counts as stalled, in ms. */
const SHORTEST_STALL = 500;

/** Tells how far a clip is through the part of it that plays, and whether it has stalled. */
export class ClipClock {
  /** Whether it should be playing, but has not advanced for the timeout. */
  stalled = false;

  readonly #stall: Countdown;
  readonly #watch: Subscription;
  #lastTime = -1;

  /** `onChange` is called whenever it starts, stops, jumps or stalls, and should call `watchForStall`. */
  constructor(
    readonly clip: HTMLMediaElement,
    onChange: () => void,
  ) {
    this.#stall = new Countdown(() => {
      this.stalled = clip.currentTime === this.#lastTime;
      onChange();
    });
    // In the capture phase, for the error of a `<source>`.
    this.#watch = listenToAll(clip, CHANGES.split(' '), onChange, { capture: true });
    this.#watch.add(listen(clip, { timeupdate: () => this.stalled && onChange() }));
  }

  /** Whether it is playing, or would be if it had the data. */
  get active(): boolean {
    const { paused, autoplay, networkState, NETWORK_LOADING } = this.clip;
    return !paused || (autoplay && !this.progress.elapsed && networkState === NETWORK_LOADING);
  }

  get progress(): DissolveProgress {
    const { clip } = this;
    const played = Math.max(0, clip.currentTime - timeRangeOf(clip).start);
    return {
      running: !clip.paused && clip.readyState >= clip.HAVE_FUTURE_DATA && !hasEnded(clip),
      duration: lengthOf(clip) ?? Infinity,
      elapsed: Math.floor((1000 * played) / (clip.playbackRate || 1)),
    };
  }

  /** `timeout` is in ms. */
  watchForStall(timeout: number): void {
    const { currentTime } = this.clip;
    if (currentTime !== this.#lastTime || !this.active) {
      this.stalled = false;
      this.#stall.reset(Math.max(timeout, SHORTEST_STALL));
    }
    this.#lastTime = currentTime;
    this.#stall.run(this.active && !this.stalled);
  }

  destroy(): void {
    this.#watch.unsubscribe();
    this.#stall.reset();
  }
}

/** In ms; `undefined` until it is known, and for a live stream. */
export function lengthOf(clip: HTMLMediaElement): number | undefined {
  const { start, end } = timeRangeOf(clip);
  const length = (1000 * (Math.min(end, clip.duration) - start)) / clip.playbackRate;
  return length > 0 && length < MAX_TIME ? length : undefined;
}
