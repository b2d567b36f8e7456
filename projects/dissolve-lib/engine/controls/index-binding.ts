import { Subject } from 'rxjs';
import type { Player } from 'dissolve-lib/engine/player';

/** The state of a two-way `[(index)]`, which keeps a change from being echoed back. */
export class IndexBinding {
  readonly changes = new Subject<number>();

  /** The value last bound or emitted. */
  #known = 0;

  /** Takes a bound value, and returns whether it is news. */
  accept(index: number): boolean {
    const isNew = index !== this.#known;
    this.#known = index;
    return isNew;
  }

  /** Emits the player's index if that differs from the binding, once no request is waiting. */
  emitChange<T>({ index, items, seeking }: Player<T>): void {
    if (items.length && !seeking && this.accept(index)) this.changes.next(index);
  }
}
