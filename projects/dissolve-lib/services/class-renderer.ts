import type { DissolveEvent } from 'dissolve-lib/core';
import { type Handover, Player, type Renderer } from 'dissolve-lib/engine/player';
import { Countdown, srcOf } from 'dissolve-lib/util';
import type { FadeClasses, Pose } from './fade-classes';
import { shareTiming, timingClass } from './fade-timing';
import { toSettings } from './options';
import type { Fade, ElementRenderer } from './element-renderer';
import { warnIfUnstyled } from './stylesheet-check';
import type { TrackState, Showing } from './track';

/** With `inCheck`, Angular is in the middle of checking the app's views. */
type Draw<T> = (a: TrackState<T>, b: TrackState<T>, inCheck: boolean) => void;

/** Plays a list on two tracks that take turns in front, by giving each its classes and its data. */
export class ClassRenderer<T> implements Renderer<T> {
  readonly player = new Player<T>(this);
  settings = toSettings({});
  shown: Showing<T> | undefined;
  cued: Showing<T> | undefined;
  /** The fade under way. */
  fade: Fade | undefined;

  readonly #choreography: FadeClasses;
  readonly #draw: Draw<T>;
  readonly #born = performance.now();
  readonly #timer = new Countdown(() => this.#endFade());
  #sight: ElementRenderer | undefined;
  #leaving: Showing<T> | undefined;
  #aInFront = true;
  #inCheck = false;
  #firstFade = true;
  /** What is left of the transition under way, beginning with the present fade. */
  #poses: Pose[] = [];
  #done: (() => void) | undefined;

  constructor(
    choreography: FadeClasses,
    draw: Draw<T>,
    readonly emit: (event: DissolveEvent<T>) => void,
  ) {
    this.#choreography = choreography;
    this.#draw = draw;
  }

  /** A box has come, in the middle of a check, or the last one has gone. */
  setSight(sight: ElementRenderer | undefined): void {
    this.#sight = sight;
    this.#inCheck = !!sight;
    this.player.recheckCue();
    this.#inCheck = false;
  }

  /** Defines the class of its duration now, since one more rule in a fade restyles every track. */
  prepareTiming(): void {
    timingClass(this.#choreography.fadeTime(this.settings));
  }

  interval(): number {
    return this.settings.interval;
  }

  arriving(): boolean {
    return !!this.#sight?.arriving;
  }

  cue(index: number, ready: () => void, again: boolean): void {
    const { player, cued } = this;
    const data = player.items[index];
    // An item whose address is renewed by every poll would never finish loading.
    const stays = again && cued && (Object.is(cued.data, data) || (this.#sight && player.due));
    if (!stays) this.cued = { data };
    const comesWithoutFade = !this.shown || (!player.started && player.seeking);
    if (this.#sight && !comesWithoutFade) this.#sight.cue(ready);
    else ready();
  }

  dropCue(): void {
    this.cued = undefined;
  }

  show(handover?: Handover): void {
    this.#leaving = this.shown;
    this.shown = this.cued;
    this.cued = undefined;
    if (!handover) return;

    const { fadeInOverride, fadeOutOverride } = this.settings;
    this.#aInFront = !this.#aInFront;
    this.#poses = this.#choreography.fades(
      fadeInOverride || 'da-fade-in',
      fadeOutOverride || 'da-fade-out',
      this.#aInFront,
    );
    this.#done = handover.done;
    const [resting, hidden] = this.#choreography.rest;
    if ((typeof ngDevMode === 'undefined' || ngDevMode) && this.#firstFade) warnIfUnstyled(hidden);
    shareTiming(resting, this.#born, this.#firstFade);
    this.#firstFade = false;
    this.#beginFade(this.#choreography.fadeTime(this.settings));
  }

  clear(): void {
    this.shown = this.cued = this.fade = undefined;
    this.#aInFront = true;
    this.#poses = [];
    this.#timer.reset();
  }

  update(): void {
    const { player, shown, fade } = this;
    const listed = player.items[player.shown];
    // A new address waits for the item's next appearance, or the picture in view would snap.
    if (shown && player.shown >= 0 && srcOf(listed) === srcOf(shown.data)) shown.data = listed;

    const { rest } = this.#choreography;
    const [frontClass, backClass] = this.#poses.at(0) ?? (shown ? rest : [rest[1], rest[1]]);
    const timing = fade ? timingClass(fade.duration) : '';
    const hidden = (showing: Showing<T> | undefined): TrackState<T> => {
      // With nothing to get ready, a track holds what is in view, which costs no download.
      return { role: 'hidden', klass: rest[1], showing, data: (showing ?? shown)?.data };
    };
    const next = this.#sight?.loading && !player.seeking ? undefined : this.cued;

    const front: TrackState<T> =
      frontClass === rest[1]
        ? hidden(shown)
        : { role: 'shown', klass: frontClass, showing: shown, data: shown?.data, helpers: timing };
    const back: TrackState<T> =
      backClass === rest[1]
        ? hidden(next)
        : {
            role: 'leaving',
            klass: backClass,
            showing: this.#leaving,
            data: this.#leaving?.data,
            helpers: `${timing} da-leaving`,
          };

    const [a, b] = this.#aInFront ? [front, back] : [back, front];
    a.boxed = this.#sight?.classesFor('itemA', a);
    b.boxed = this.#sight?.classesFor('itemB', b);
    this.#sight?.update();
    this.#draw(a, b, this.#inCheck);
  }

  #beginFade(duration: number): void {
    const fade: Fade = { duration, end: () => fade === this.fade && this.#endFade() };
    this.fade = fade;
    this.#timer.reset(duration);
    this.#timer.run(!this.#sight?.takeFade(fade));
  }

  #endFade(): void {
    const { duration } = this.fade!;
    this.fade = undefined;
    this.#poses.shift();
    if (!this.#poses.length) return this.#done?.();
    this.#beginFade(duration);
    this.player.refresh();
  }
}

/** Lets a box reach the stage of a service, which has no public way to it. */
export const stages = /* @__PURE__ */ new WeakMap<object, ClassRenderer<unknown>>();
