import { Subject } from 'rxjs';
import type { DissolveOrder } from 'dissolve-lib/core';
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
  readonly indexChanges = new Subject<number>();
  readonly pausedChanges = new Subject<boolean>();

  readonly #inputs: Inputs;
  readonly #renderer: LayerRenderer;
  /** The values last bound or emitted. */
  readonly #known = { index: 0, paused: false };

  constructor(inputs: Inputs, renderer: LayerRenderer) {
    this.#inputs = inputs;
    this.#renderer = renderer;
  }

  /** Passes changed inputs to the player. */
  apply(changed: (input: string) => boolean): void {
    const inputs = this.#inputs;
    const { controller, player, list } = this.#renderer;
    const known = this.#known;
    const index = inputs.index();
    const paused = inputs.paused();
    const moves = changed('index') && index !== known.index;
    const pauses = changed('paused') && paused !== known.paused;

    player.trackBy = inputs.trackBy() as TrackBy<unknown>;
    if (changed('slides') || changed('order'))
      list.set(inputs.slides(), inputs.order(), moves ? index : undefined);
    if (moves) {
      known.index = index;
      controller.goTo(index, 'api');
    }
    if (pauses) {
      known.paused = paused;
      if (paused) controller.pause();
      else controller.play('api');
    }
  }

  /** Emits the values that differ from the bindings, once the player has settled on them. */
  emitChanges(): void {
    const { index, items, seeking, holds } = this.#renderer.player;
    const known = this.#known;
    if (index !== known.index && items.length && !seeking) {
      known.index = index;
      this.indexChanges.next(index);
    }
    if (holds.has('paused') !== known.paused) {
      known.paused = !known.paused;
      this.pausedChanges.next(known.paused);
    }
  }
}
