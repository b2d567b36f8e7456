import { computed, signal } from '@angular/core';
import type { HoldReason } from '../core/events';
import type { Player } from '../private/playback/player';

/** How far a slide is through its time. Times are in ms. */
export interface Progress {
  readonly running: boolean;
  readonly duration: number;
  readonly elapsed: number;
}

/** The player's state as signals, for templates. */
export class Status {
  readonly items = signal<readonly unknown[]>([]);
  readonly count = computed(() => this.items().length);
  readonly index = signal(0);
  readonly holds = signal<readonly HoldReason[]>([], { equal: (a, b) => `${a}` === `${b}` });
  readonly held = computed(() => this.holds().length > 0);
  readonly paused = signal(false);
  /** Paused, or at the end of an `order: 'once'`. */
  readonly stopped = signal(false);
  /** Whether slides are changing by themselves. */
  readonly rotating = signal(false);
  readonly rest = signal<Progress>({ running: false, duration: 0, elapsed: 0 });

  read({ index, items, holds, finished, rest }: Player<unknown>): void {
    this.items.set(items);
    this.index.set(index);
    this.holds.set([...holds]);
    this.paused.set(holds.has('paused'));
    this.stopped.set(holds.has('paused') || finished);
    this.rotating.set(!holds.size && !finished && items.length > 1);
    this.rest.set({ running: rest.running, duration: rest.duration, elapsed: rest.elapsed });
  }
}
