import { Subject } from 'rxjs';
import type { DissolveOrder } from 'dissolve-lib/core';
import { IndexBinding } from 'dissolve-lib/engine/controls';
import type { TrackBy } from 'dissolve-lib/util';
import type { LayerRenderer } from './layer-renderer';

interface Inputs {
  slides(): readonly unknown[];
  order(): DissolveOrder;
  trackBy(): unknown;
  index(): number;
  paused(): boolean;
}

/** Syncs a slideshow's two-way bindings with its player, without echoing changes back. */
export class Bindings {
  readonly index = new IndexBinding();
  readonly pausedChanges = new Subject<boolean>();

  readonly #inputs: Inputs;
  readonly #renderer: LayerRenderer;
  /** The value last bound or emitted. */
  #paused = false;

  constructor(inputs: Inputs, renderer: LayerRenderer) {
    this.#inputs = inputs;
    this.#renderer = renderer;
  }

  /** Passes changed inputs to the player. */
  apply(changed: (input: string) => boolean): void {
    const inputs = this.#inputs;
    const { controller, player, list } = this.#renderer;
    const index = inputs.index();
    const paused = inputs.paused();
    const moves = changed('index') && this.index.accept(index);
    const pauses = changed('paused') && paused !== this.#paused;

    player.trackBy = inputs.trackBy() as TrackBy<unknown>;
    if (changed('slides') || changed('order'))
      list.set(inputs.slides(), inputs.order(), moves ? index : undefined);
    if (moves) controller.goTo(index, 'api');
    if (pauses) {
      this.#paused = paused;
      if (paused) controller.pause();
      else controller.play('api');
    }
  }

  /** Emits the values that differ from the bindings, once the player has settled on them. */
  emitChanges(): void {
    const { player } = this.#renderer;
    this.index.emitChange(player);
    if (player.holds.has('paused') === this.#paused) return;
    this.#paused = !this.#paused;
    this.pausedChanges.next(this.#paused);
  }
}
