import { signal } from '@angular/core';
import type { Subscription } from 'rxjs';
import type { DissolveProgress } from 'dissolve-lib/core';
import { Countdown, elementsIn, listenToAll, MAX_TIME } from 'dissolve-lib/util';
import type { ClassRenderer } from '../class-renderer';
import type { ItemAppearance } from '../track';

const CHANGES =
  'play playing waiting pause ended seeked error emptied suspend canplay durationchange ratechange';

/** Times an item whose interval is `'ended'` by the first clip in its track. */
export class ClipTimer {
  readonly progress = signal<DissolveProgress | undefined>(undefined);

  readonly #classes: ClassRenderer<unknown>;
  readonly #elementsOf: (appearance: ItemAppearance<unknown>) => HTMLElement[];
  readonly #stall = new Countdown(() => this.#onChange(true));
  #clip: HTMLMediaElement | undefined;
  #watch: Subscription | undefined;
  /** Whether the clip has been waiting for data for `loadTimeout`. */
  #stalled = false;

  constructor(
    classes: ClassRenderer<unknown>,
    elementsOf: (appearance: ItemAppearance<unknown>) => HTMLElement[],
  ) {
    this.#classes = classes;
    this.#elementsOf = elementsOf;
  }

  get interval(): number | undefined {
    const clip = this.#clip;
    if (!clip || clip.error || this.#stalled) return undefined;
    if (clip.ended) return 0;
    // The browser has refused to start it, or it is left to the user.
    if (clip.paused && !clip.currentTime && !isBuffering(clip)) return undefined;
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
    if (clip === this.#clip) return false;
    this.#clip = clip;
    this.#watch?.unsubscribe();
    // In the capture phase, for the error of a `<source>`.
    this.#watch =
      clip && listenToAll(clip, CHANGES.split(' '), () => this.#onChange(), { capture: true });
    this.#stall.reset();
    this.#read(false);
    return true;
  }

  #clipOf(appearance: ItemAppearance<unknown>): HTMLMediaElement | undefined {
    return this.#elementsOf(appearance)
      .flatMap(elementsIn)
      .find((one) => one instanceof HTMLMediaElement);
  }

  #onChange(stalled = this.#stalled): void {
    this.#read(stalled);
    this.#classes.player.refresh();
  }

  #read(stalled: boolean): void {
    const { settings } = this.#classes;
    const clip = this.#clip;
    const buffering = !!clip && isBuffering(clip);
    this.#stalled = stalled && buffering;
    if (!this.#stall.running || !buffering) this.#stall.reset(settings.loadTimeout);
    this.#stall.run(buffering && !stalled);

    if (!clip || this.interval !== MAX_TIME || !settings.autoplay)
      return this.progress.set(undefined);
    this.progress.set({
      running: !clip.paused && !buffering,
      duration: lengthOf(clip) ?? Infinity,
      elapsed: (1000 * clip.currentTime) / (clip.playbackRate || 1),
    });
  }
}

/** Whether it would be playing if it had the data. */
function isBuffering(clip: HTMLMediaElement): boolean {
  const isAboutToStart =
    clip.autoplay && !clip.currentTime && clip.networkState === clip.NETWORK_LOADING;
  return clip.paused ? isAboutToStart : clip.readyState < clip.HAVE_FUTURE_DATA;
}

/** In ms; `undefined` until it is known, and for a live stream. */
function lengthOf({ duration, playbackRate }: HTMLMediaElement): number | undefined {
  const length = (1000 * duration) / playbackRate;
  return length < MAX_TIME ? length : undefined;
}
