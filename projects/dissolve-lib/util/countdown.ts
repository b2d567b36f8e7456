import { outsideAngular } from './zone';

/** A timer that can be frozen. While frozen it has no timeout pending. */
export class Countdown {
  /** The whole wait, in ms. It may be changed while frozen; the time already spent counts. */
  duration = 0;

  readonly #onDone: () => void;
  #spent = 0;
  #runningSince = 0;
  #timeout: ReturnType<typeof setTimeout> | undefined;

  constructor(onDone: () => void) {
    this.#onDone = onDone;
  }

  get running(): boolean {
    return this.#timeout !== undefined;
  }

  get elapsed(): number {
    return this.#spent + (this.running ? performance.now() - this.#runningSince : 0);
  }

  /** Winds it back, and leaves it frozen. */
  reset(duration = this.duration): void {
    this.run(false);
    this.duration = duration;
    this.#spent = 0;
  }

  /** Lets it go on from where it stood, or freezes it there. */
  run(running = true): void {
    if (running === this.running) return;
    this.#spent = this.elapsed;
    this.#runningSince = performance.now();
    clearTimeout(this.#timeout);
    this.#timeout = running ? this.#schedule() : undefined;
  }

  #schedule(): ReturnType<typeof setTimeout> {
    const finish = (): void => {
      this.run(false);
      this.#onDone();
    };
    return outsideAngular(() => setTimeout(finish, Math.max(0, this.duration - this.#spent)));
  }
}
