import { outsideAngular } from './zone';

/** A timer that can be paused. While paused it has no timeout pending. */
export class Countdown {
  /** In ms. It may be changed while paused; the time already elapsed counts. */
  duration = 0;
  /** When it was last resumed or paused. */
  changedAt = 0;

  readonly #onDone: () => void;
  #spent = 0;
  #timeout: ReturnType<typeof setTimeout> | undefined;

  constructor(onDone: () => void) {
    this.#onDone = onDone;
  }

  get running(): boolean {
    return this.#timeout !== undefined;
  }

  get elapsed(): number {
    return this.#spent + (this.running ? performance.now() - this.changedAt : 0);
  }

  /** Pauses it and sets the elapsed time to 0. */
  reset(duration = this.duration): void {
    this.run(false);
    this.duration = duration;
    this.#spent = 0;
  }

  /** Resumes or pauses it. */
  run(running = true): void {
    if (running === this.running) return;
    this.#spent = this.elapsed;
    this.changedAt = performance.now();
    clearTimeout(this.#timeout);
    const finish = (): void => {
      this.run(false);
      this.#onDone();
    };
    const left = Math.max(0, this.duration - this.#spent);
    this.#timeout = running ? outsideAngular(() => setTimeout(finish, left)) : undefined;
  }
}
