import type { HoldReason } from 'dissolve-lib/core';
import type { Player } from './player';

/** Lets several parties hold a show for one reason. It goes on once the last has let go. */
export class Holds {
  readonly #player: Pick<Player<unknown>, 'hold'>;
  readonly #holders = new Map<HoldReason, Set<unknown>>();

  constructor(player: Pick<Player<unknown>, 'hold'>) {
    this.#player = player;
  }

  set(holder: unknown, reason: Exclude<HoldReason, 'paused'>, held: boolean): void {
    const holders = this.#holders.get(reason) ?? new Set();
    this.#holders.set(reason, holders);
    if (held) holders.add(holder);
    else holders.delete(holder);
    this.#player.hold(reason, holders.size > 0);
  }
}
