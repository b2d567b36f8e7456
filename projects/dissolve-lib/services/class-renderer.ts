import { Controller } from 'dissolve-lib/engine/controller';
import type { Renderer, ShownView, SlideChange } from 'dissolve-lib/engine/player';
import { Countdown, srcOf } from 'dissolve-lib/util';
import type { FadeClasses, ClassPair } from './fade-classes';
import { adoptTimingSheet, timingClass } from './fade-timing';
import { DEFAULT_INTERVAL, intervalOf, type Settings, toSettings } from './options';
import type { Fade, Boxes } from './boxes';
import { warnIfUnstyled } from './stylesheet-check';
import type { TrackState, ItemAppearance } from './track';
import { TrackList } from './track-list';

type Publish<T> = (a: TrackState<T>, b: TrackState<T>) => void;

/** Renders a list on two alternating tracks, by setting the classes and the data of each. */
export class ClassRenderer<T> implements Renderer<T> {
  readonly controller = new Controller<T>(this);
  readonly player = this.controller.player;
  readonly list = new TrackList<T>();
  settings = toSettings({});
  shown: ItemAppearance<T> | undefined;
  next: ItemAppearance<T> | undefined;
  /** The running fade. */
  fade: Fade | undefined;

  readonly #fadeClasses: FadeClasses;
  readonly #publish: Publish<T>;
  readonly #report: (error: unknown) => void;
  readonly #createdAt = performance.now();
  readonly #timer = new Countdown(() => this.#endFade());
  #boxes: Boxes | undefined;
  #leaving: ItemAppearance<T> | undefined;
  /** How many transitions have begun. Track A is in front while that is even. */
  #turn = 0;
  #firstFade = true;
  /** The remaining fades of the running transition, starting with the current one. */
  #steps: ClassPair[] = [];
  #done: (() => void) | undefined;

  constructor(fadeClasses: FadeClasses, publish: Publish<T>, report: (error: unknown) => void) {
    this.#fadeClasses = fadeClasses;
    this.#publish = publish;
    this.#report = report;
  }

  /** Called when the first box is added, during change detection, or the last one is removed. */
  setBoxes(boxes: Boxes | undefined): void {
    this.#boxes = boxes;
    this.controller.emitter.deferDuring(() => {
      if (boxes?.isNew && this.fade) this.#skipTransition();
      this.player.recheckNext();
    });
  }

  /** Also defines the duration's class, since adding a rule during a fade restyles every track. */
  configure(settings: Settings): void {
    if (settings.interval !== this.settings.interval)
      for (const appearance of [this.shown, this.next]) delete appearance?.interval;
    this.settings = settings;
    timingClass(this.#fadeClasses.fadeTime(settings));
  }

  /** The app's function is asked once for each appearance, since its answer may be random. */
  intervalOf(appearance: ItemAppearance<T>): number | 'ended' {
    const { data, index } = appearance;
    return (appearance.interval ??= intervalOf(this.settings, data, index, this.#report));
  }

  interval(): number {
    this.#updateShown();
    const interval = this.intervalOf(this.shown!);
    if (interval !== 'ended') return interval;
    return this.#boxes?.clipTimer.interval ?? DEFAULT_INTERVAL;
  }

  options(): Settings {
    return this.settings;
  }

  revealing(): boolean {
    return !!this.#boxes?.initialItem.revealing;
  }

  isShownInUse(): boolean {
    return !!this.#boxes?.inUse;
  }

  shownView(): ShownView | undefined {
    return this.#boxes?.shownView;
  }

  preload(data: T, index: number, ready: () => void, again: boolean): void {
    const { player, next } = this;
    const isSame =
      Object.is(next?.data, data) && (again || (next?.index === index && !next.previewed));
    // An item that every poll sends as a new object would never finish loading.
    const isDue = again && this.#boxes && player.due && srcOf(next?.data) === srcOf(data);
    if (next && (isSame || isDue)) next.index = index;
    else this.next = { data, index };
    const comesWithoutFade =
      !this.shown || ((!player.started || this.#boxes?.isNew) && player.seeking);
    if (this.#boxes && !comesWithoutFade) this.#boxes.preload(ready);
    else ready();
  }

  cancelPreload(): void {
    this.next = undefined;
  }

  show(change?: SlideChange): void {
    this.#leaving = this.shown;
    this.shown = this.next;
    this.next = undefined;
    if (!change) return;
    this.#done = change.done;
    if (this.#boxes?.isNew) return this.#skipTransition();

    const { fadeInOverride, fadeOutOverride } = this.settings;
    this.#turn++;
    this.#steps = this.#fadeClasses.fades(
      fadeInOverride || 'da-fade-in',
      fadeOutOverride || 'da-fade-out',
      this.#turn % 2 === 0,
    );
    const [shownClass, hidden] = this.#fadeClasses.idle;
    if ((typeof ngDevMode === 'undefined' || ngDevMode) && this.#firstFade) warnIfUnstyled(hidden);
    adoptTimingSheet(shownClass, this.#createdAt, this.#firstFade);
    this.#firstFade = false;
    this.#beginFade(this.#fadeClasses.fadeTime(this.settings));
  }

  clear(): void {
    this.shown = this.next = undefined;
    this.#stopFading();
  }

  update(): void {
    const { player, shown, fade } = this;
    const { idle } = this.#fadeClasses;
    const [frontClass, backClass] = this.#steps.at(0) ?? (shown ? idle : [idle[1], idle[1]]);
    const timing = fade ? timingClass(fade.duration) : '';
    const stateOf = (
      role: TrackState<T>['role'],
      klass: string,
      appearance: ItemAppearance<T> | undefined,
      ...extraClasses: string[]
    ): TrackState<T> => {
      // With nothing to preload, a track repeats the visible item, which costs no download.
      const item = appearance ?? shown;
      const interval = item ? this.#expectedInterval(item) : 0;
      const revealing = this.revealing();
      const { data, index } = item ?? {};
      const turn = this.#turn + (appearance === shown ? 0 : role === 'leaving' ? -1 : 1);
      const isListed = !!appearance;
      return {
        role,
        klass,
        appearance,
        data,
        index,
        turn,
        isListed,
        interval,
        revealing,
        extraClasses,
      };
    };
    const preloaded = this.#boxes?.initialItem.loading && !player.seeking ? undefined : this.next;

    const front =
      frontClass === idle[1]
        ? stateOf('hidden', frontClass, shown)
        : stateOf('shown', frontClass, shown, timing);
    const back =
      backClass === idle[1]
        ? stateOf('hidden', backClass, preloaded)
        : stateOf('leaving', backClass, this.#leaving, timing, 'da-leaving');

    const [a, b] = this.#turn % 2 ? [back, front] : [front, back];
    this.#boxes?.update(a, b);
    this.#publish(a, b);
  }

  #expectedInterval(appearance: ItemAppearance<T>): number {
    const interval = this.intervalOf(appearance);
    if (interval !== 'ended') return interval;
    return this.#boxes?.clipTimer.lengthOf(appearance) ?? DEFAULT_INTERVAL;
  }

  /** Takes up the visible item's place and data in a new list. */
  #updateShown(): void {
    const { item, index } = this.player.shown!;
    const shown = this.shown!;
    if (item.value !== shown.data || index !== shown.index)
      Object.assign(shown, { data: item.value, index, interval: undefined });
  }

  /** Makes the incoming item the first one, on the track that a server has given it. */
  #skipTransition(): void {
    this.#stopFading();
    this.#done!();
  }

  #stopFading(): void {
    this.fade = undefined;
    this.#turn = 0;
    this.#steps = [];
    this.#timer.reset();
  }

  #beginFade(duration: number): void {
    const fade: Fade = { duration, end: () => fade === this.fade && this.#endFade() };
    this.fade = fade;
    this.#timer.reset(duration);
    this.#timer.run(!this.#boxes?.takeFade(fade));
  }

  #endFade(): void {
    const { duration } = this.fade!;
    this.fade = undefined;
    this.#steps.shift();
    if (!this.#steps.length) return this.#done?.();
    this.#beginFade(duration);
    this.player.refresh();
  }
}
