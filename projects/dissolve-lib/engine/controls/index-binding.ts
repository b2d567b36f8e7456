import { Subject, type Subscription } from 'rxjs';
import type { ControllerApi } from 'dissolve-lib/engine/controller';
import { nextMicrotask } from 'dissolve-lib/util';

/** The state of a two-way `[(index)]`, which keeps a change from being echoed back. */
export class IndexBinding {
  readonly changes = new Subject<number>();

  /** The value last bound or emitted. */
  #known = 0;
  #watch: Subscription | undefined;

  /** Takes a bound value, and returns whether it is news. */
  accept(index: number): boolean {
    const isNew = index !== this.#known;
    this.#known = index;
    return isNew;
  }

  /** Emits a controller's index whenever that differs from the binding, once no request is waiting. */
  follow(controller?: ControllerApi): void {
    this.#watch?.unsubscribe();
    const watch = controller?.updates.subscribe(async () => {
      const { player } = controller;
      // Without a step, it is a new list that has moved the index, perhaps during change detection.
      if (!player.transition && player.index !== this.#known) await nextMicrotask();
      const isSettled = !watch!.closed && player.items.length > 0 && !player.seeking;
      if (isSettled && this.accept(player.index)) this.changes.next(player.index);
    });
    this.#watch = watch;
  }
}
