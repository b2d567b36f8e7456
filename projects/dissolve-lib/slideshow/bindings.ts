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

/** Keeps a slideshow's inputs and its player in step, both ways, so that neither side echoes the other. */
export class Bindings {
  readonly indexChanges = new Subject<number>();
  readonly pausedChanges = new Subject<boolean>();

  readonly #inputs: Inputs;
  readonly #stage: LayerRenderer;
  /** What the app last bound or was told. */
  readonly #known = { index: 0, paused: false };

  constructor(inputs: Inputs, stage: LayerRenderer) {
    this.#inputs = inputs;
    this.#stage = stage;
  }

  /** Hands the player the inputs that have changed. */
  apply(changed: (input: string) => boolean): void {
    const inputs = this.#inputs;
    const { player, list } = this.#stage;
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
      player.goTo(index, 'api');
    }
    if (pauses) {
      known.paused = paused;
      player.hold('paused', paused);
    }
    if (pauses && !paused) player.replay('api');
  }

  /** Tells the app what differs from its bindings, once the player has come to rest on it. */
  tellChanges(): void {
    const { index, items, seeking, holds } = this.#stage.player;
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
