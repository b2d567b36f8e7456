import type { SlideErrorReason } from 'dissolve-lib/core';
import { REDUCED_FADE } from 'dissolve-lib/engine/layers';
import type { Showing } from '../track';
import type { ClassRenderer } from '../class-renderer';
import { Arrival } from './arrival';
import type { Box } from './box';
import { hasten } from './loads';
import type { TrackElements } from './track-elements';

/** Looks after the item in view when nobody has waited for it: the first, or that of a box which has just come. */
export class InitialItemLoader {
  readonly #stage: ClassRenderer<unknown>;
  /** The last appearance that was waited for, or given an arrival. */
  #known: Showing<unknown> | undefined;
  #arrival: Arrival | undefined;
  #arrivalOf: Showing<unknown> | undefined;

  constructor(stage: ClassRenderer<unknown>) {
    this.#stage = stage;
  }

  get loading(): boolean {
    const { shown } = this.#stage;
    return !!shown && (shown !== this.#known || this.#state === 'loading');
  }

  get arriving(): boolean {
    return this.loading || this.#state === 'fading';
  }

  get #state(): Arrival['state'] | undefined {
    return this.#arrivalOf === this.#stage.shown ? this.#arrival?.state : undefined;
  }

  /** Says that the item now coming into view has loaded out of sight. */
  wasAwaited(): void {
    this.#known = this.#stage.shown;
  }

  /** To be called after a render at rest. */
  look(track: TrackElements | undefined, boxes: readonly Box[], reducedMotion: boolean): void {
    const { shown, settings, player } = this.#stage;
    const isNew = shown !== this.#known || !!track?.newcomers.length;
    if (isNew || this.#arrivalOf !== shown) this.endArrival();
    if (!track) return;
    if (isNew) {
      const served = boxes.some((box) => box.served);
      const longest = Math.min(
        settings.transitionDuration,
        reducedMotion ? REDUCED_FADE : Infinity,
      );
      this.#known = this.#arrivalOf = shown;
      this.#arrival = new Arrival(track.elements, served, longest, (state) =>
        state === 'failed' ? this.fail('error') : player.refresh(),
      );
      for (const box of boxes) box.served = false;
      player.refresh();
    }
    // Far down a page, a lazy picture stays lazy.
    if (this.loading && boxes.some(({ onScreen }) => onScreen)) hasten(track.elements);
  }

  /** Its picture is broken, or has never come. */
  fail(reason: SlideErrorReason): void {
    const { player } = this.#stage;
    if (player.shown < 0 || !this.#state) return;
    this.#arrival!.state = 'failed';
    player.reportError(player.shown, reason);
    if (!player.seeking) player.go(player.neighbour(1) ? 1 : -1, 'slides');
  }

  /** The item is leaving. Gives whether a picture is missing from it. */
  abandon(): boolean {
    return !!this.#arrival?.abandon();
  }

  endArrival(): void {
    this.#arrival?.end();
    this.#arrival = undefined;
  }

  /** With `lingers`, the elements stay as they are. */
  forget(lingers: boolean): void {
    if (!lingers) this.endArrival();
    this.#known = this.#arrival = undefined;
  }
}
