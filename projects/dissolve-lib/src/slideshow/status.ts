import { signal } from '@angular/core';
import type { Player } from '../playback/player';

/** The player's state as signals, for templates. */
export class Status {
  readonly index = signal(0);
  readonly count = signal(0);
  readonly paused = signal(false);
  /** Paused, or at the end of an `order: 'once'`. */
  readonly stopped = signal(false);
  /** Whether slides are changing by themselves. */
  readonly rotating = signal(false);
  readonly rest = signal({ running: false, duration: 0, elapsed: 0 });

  read({ index, items, holds, finished, rest }: Player<unknown>): void {
    this.index.set(index);
    this.count.set(items.length);
    this.paused.set(holds.has('paused'));
    this.stopped.set(holds.has('paused') || finished);
    this.rotating.set(!holds.size && !finished && items.length > 1);
    this.rest.set({ running: rest.running, duration: rest.duration, elapsed: rest.elapsed });
  }
}
