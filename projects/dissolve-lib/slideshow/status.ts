import { computed, signal } from '@angular/core';
import type { DissolveProgress, HoldReason } from 'dissolve-lib/core';
import type { Player } from 'dissolve-lib/engine/player';

/** The player's state as signals, for templates. */
export class Status {
  readonly items = signal<readonly unknown[]>([]);
  readonly count = computed(() => this.items().length);
  readonly index = signal(0);
  /** The slide that was last asked for, or else the one in view. */
  readonly target = signal(0);
  /** Whether someone has asked for a slide that has nothing to show yet. */
  readonly waiting = signal(false);
  readonly holds = signal<readonly HoldReason[]>([], { equal: (a, b) => `${a}` === `${b}` });
  readonly held = computed(() => this.holds().length > 0);
  readonly paused = computed(() => this.holds().includes('paused'));
  /** At the end of an `order: 'once'`. */
  readonly finished = signal(false);
  readonly stopped = computed(() => this.paused() || this.finished());
  /** Whether slides are changing by themselves. */
  readonly rotating = computed(() => !this.held() && !this.finished() && this.count() > 1);
  readonly rest = signal<DissolveProgress>({ running: false, duration: 0, elapsed: 0 });

  read(player: Player<unknown>): void {
    const { index, items, holds, finished, rest } = player;
    this.target.set(player.target);
    this.waiting.set(
      player.started && player.seeking && player.cause !== 'slides' && !player.cue?.ready,
    );
    this.items.set(items);
    this.index.set(index);
    this.holds.set([...holds]);
    this.finished.set(finished);
    this.rest.set({ running: rest.running, duration: rest.duration, elapsed: rest.elapsed });
  }
}
