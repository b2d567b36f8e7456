import { signal } from '@angular/core';
import type { DissolveProgress } from 'dissolve-lib/core';
import { ClipClock, clipsIn, hasEnded, lengthOf } from 'dissolve-lib/engine/clips';
import { MAX_TIME } from 'dissolve-lib/util';
import type { ClassRenderer } from '../class-renderer';
import type { ItemAppearance } from '../track';

/** Times an item whose interval is `'ended'` by the first clip in its track. */
export class ClipTimer {
  readonly progress = signal<DissolveProgress | undefined>(undefined);

  readonly #classes: ClassRenderer<unknown>;
  readonly #elementsOf: (appearance: ItemAppearance<unknown>) => HTMLElement[];
  #clock: ClipClock | undefined;

  constructor(
    classes: ClassRenderer<unknown>,
    elementsOf: (appearance: ItemAppearance<unknown>) => HTMLElement[],
  ) {
    this.#classes = classes;
    this.#elementsOf = elementsOf;
  }

  get interval(): number | undefined {
    if (!this.#clock) return undefined;
    const { clip, stalled, active, progress } = this.#clock;
    if (hasEnded(clip)) return 0;
    // Or the browser has refused to start it, or it is left to the user.
    if (clip.error || stalled || !(active || progress.elapsed)) return undefined;
    // One that loops never ends, so it gets the time for one round.
    return clip.loop ? lengthOf(clip) : MAX_TIME;
  }

  lengthOf(appearance: ItemAppearance<unknown>): number | undefined {
    const clip = this.#clipOf(appearance);
    return clip && lengthOf(clip);
  }

  /** Follows the visible item's clip. Returns whether that is another one now. */
  update(): boolean {
    const classes = this.#classes;
    const { shown } = classes;
    const clip = shown && classes.intervalOf(shown) === 'ended' ? this.#clipOf(shown) : undefined;
    if (clip === this.#clock?.clip) return false;
    const onChange = (): void => {
      this.#read();
      classes.player.refresh();
    };
    this.#clock?.destroy();
    this.#clock = clip && new ClipClock(clip, onChange);
    this.#read();
    return true;
  }

  #clipOf(appearance: ItemAppearance<unknown>): HTMLMediaElement | undefined {
    return clipsIn(this.#elementsOf(appearance))[0];
  }

  #read(): void {
    const { loadTimeout, autoplay } = this.#classes.settings;
    this.#clock?.watchForStall(loadTimeout);
    this.progress.set(autoplay && this.interval === MAX_TIME ? this.#clock!.progress : undefined);
  }
}
