import type { DissolveEvent } from 'dissolve-lib/core';
import { Countdown, srcOf } from 'dissolve-lib/util';
import { type Handover, Player, type Stage } from 'dissolve-lib/engine/player';
import type { Choreography, Pose } from './choreography';
import { shareTiming, timingClass } from './fade-timing';
import { toSettings } from './options';
import type { Look } from './track';

/** Plays a list on two tracks that take turns in front, with classes and a timer. */
export class TrackStage<T> implements Stage<T> {
  readonly player = new Player<T>(this);
  settings = toSettings({});

  readonly #choreography: Choreography;
  readonly #draw: (a: Look<T>, b: Look<T>) => void;
  #aInFront = true;
  #leaving: T | undefined;
  #shown: T | undefined;
  #cued: T | undefined;
  #empty = true;
  #firstFade = true;
  /** What is left of the transition under way, beginning with the present fade. */
  #fades: Pose[] = [];
  #done: (() => void) | undefined;
  readonly #fade = new Countdown(() => {
    this.#fades.shift();
    if (!this.#fades.length) return this.#done?.();
    this.#fade.reset();
    this.update();
  });

  constructor(
    choreography: Choreography,
    draw: (a: Look<T>, b: Look<T>) => void,
    readonly emit: (event: DissolveEvent<T>) => void,
  ) {
    this.#choreography = choreography;
    this.#draw = draw;
  }

  interval(): number {
    return this.settings.interval;
  }

  cue(index: number, ready: () => void): void {
    this.#cued = this.player.items[index];
    ready();
  }

  dropCue(): void {
    this.#cued = this.#shown;
  }

  show(handover?: Handover): void {
    this.#leaving = this.#shown;
    this.#shown = this.#cued;
    this.#empty = false;
    if (!handover) return;

    const { fadeInOverride, fadeOutOverride } = this.settings;
    this.#aInFront = !this.#aInFront;
    this.#fades = this.#choreography.fades(
      fadeInOverride || 'da-fade-in',
      fadeOutOverride || 'da-fade-out',
      this.#aInFront,
    );
    this.#done = handover.done;
    shareTiming(this.#choreography.rest[0], this.#firstFade);
    this.#firstFade = false;
    this.#fade.reset(this.#choreography.fadeTime(this.settings));
  }

  clear(): void {
    this.#shown = this.#cued = undefined;
    this.#empty = this.#aInFront = true;
    this.#fades = [];
  }

  update(): void {
    const { items, shown } = this.player;
    // A new address waits for the item's next appearance, or the picture in view would snap.
    if (shown >= 0 && srcOf(items[shown]) === srcOf(this.#shown)) this.#shown = items[shown];

    const { rest } = this.#choreography;
    const hidden = rest[1];
    const fade = this.#fades.at(0);
    const [frontClass, backClass] = fade ?? (this.#empty ? [hidden, hidden] : rest);
    const timing = fade ? timingClass(this.#fade.duration) : '';

    const front: Look<T> =
      frontClass === hidden
        ? { state: 'hide', klass: hidden, data: this.#shown }
        : { state: 'show', klass: frontClass, data: this.#shown, helpers: timing };
    const back: Look<T> =
      backClass === hidden
        ? { state: 'hide', klass: hidden, data: this.#cued }
        : { state: 'hide', klass: backClass, data: this.#leaving, helpers: `${timing} da-leaving` };

    this.#fade.run(!!fade);
    if (this.#aInFront) this.#draw(front, back);
    else this.#draw(back, front);
  }
}
