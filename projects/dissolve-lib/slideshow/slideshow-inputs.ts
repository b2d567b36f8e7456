import { booleanAttribute, Directive, inject, input } from '@angular/core';
import {
  type CustomEffect,
  DISSOLVE_CONFIG,
  type DissolveEffect,
  type DissolveFit,
  type DissolveOrder,
  type KenBurnsInput,
  type KenBurnsOptions,
} from 'dissolve-lib/core';
import { CarouselHost } from 'dissolve-lib/engine/controls';
import {
  checkIndex,
  checkList,
  checkTrackBy,
  type OrDefault,
  type TrackBy,
} from 'dissolve-lib/util';
import { defaultsFrom, type Settings, toSetting } from './settings';

/** The inputs of `DissolveSlideshow`. An invalid value throws, and the previous one stays. */
@Directive()
export abstract class SlideshowInputs<T> extends CarouselHost {
  readonly #defaults = defaultsFrom(inject(DISSOLVE_CONFIG));

  /** URLs, `Slide` objects, or anything at all with a template. Default: none. */
  readonly slides = input<readonly T[], OrDefault<readonly T[]>>([], {
    transform: (value) => checkList('slides', value),
  });
  /** Identifies items when the list is replaced. Default: their `src`, or their content. */
  readonly trackBy = input<TrackBy<T> | undefined, OrDefault<TrackBy<T>>>(undefined, {
    transform: checkTrackBy,
  });
  /** The slide in view, from 0. It is two-way, and clamped to the list. Default: 0. */
  readonly index = input<number, OrDefault<number | string>>(0, {
    transform: (value) => checkIndex(value ?? 0),
  });
  /** Pauses autoplay. Bind `[(paused)]` to follow the pause button. Hovering does not change it. Default: `false`. */
  readonly paused = input(false, { transform: booleanAttribute });

  /** `'cross'` (a crossfade), `'sequence'` (out, then in), `'slide'` (sideways), or keyframes. Default: `'cross'`. */
  readonly effect = input<DissolveEffect | CustomEffect, OrDefault<DissolveEffect | CustomEffect>>(
    this.#defaults.effect,
    { transform: this.#checked('effect') },
  );
  /** `false` turns off the timer and the play button. Default: `true`. */
  readonly autoplay = input(this.#defaults.autoplay, { transform: this.#checked('autoplay') });
  /** How long a slide stays between transitions, in ms. Default: 5000. */
  readonly interval = input<number, OrDefault<number | string>>(this.#defaults.interval, {
    transform: this.#checked('interval'),
  });
  /** How long one fade or slide lasts, in ms; 0 is a cut. Default: 1200. */
  readonly transitionDuration = input<number, OrDefault<number | string>>(
    this.#defaults.transitionDuration,
    { transform: this.#checked('transitionDuration') },
  );
  /** Any CSS easing. Default: `'ease-in-out'`, and a quick start after a drag. */
  readonly easing = input<string | undefined, OrDefault<string>>(this.#defaults.easing, {
    transform: this.#checked('easing'),
  });
  /** `'loop'`, `'once'`, `'bounce'` or `'shuffle'`. Default: `'loop'`. */
  readonly order = input<DissolveOrder, OrDefault<DissolveOrder>>(this.#defaults.order, {
    transform: this.#checked('order'),
  });
  /** With `order="once"`, gives the last slide its interval before `finished`. Default: `false`. */
  readonly waitOnLast = input(this.#defaults.waitOnLast, {
    transform: this.#checked('waitOnLast'),
  });
  /** Pans and zooms picture slides: `true`, or the options of the move. Default: `false`. */
  readonly kenBurns = input<KenBurnsOptions | false, KenBurnsInput>(this.#defaults.kenBurns, {
    transform: this.#checked('kenBurns'),
  });
  /** Shows the pause button and the arrows. Default: `true`. */
  readonly controls = input(this.#defaults.controls, { transform: this.#checked('controls') });
  /** Shows dots, with the progress of the current slide. Default: `false`. */
  readonly indicators = input(this.#defaults.indicators, {
    transform: this.#checked('indicators'),
  });
  /** Stops autoplay while a mouse is over it. Default: `true`. */
  readonly pauseOnHover = input(this.#defaults.pauseOnHover, {
    transform: this.#checked('pauseOnHover'),
  });
  /** The shape of picture slides, unless CSS sets a height. Default: `'16 / 9'`. */
  readonly aspectRatio = input<string, OrDefault<string | number>>(this.#defaults.aspectRatio, {
    transform: this.#checked('aspectRatio'),
  });
  /**
   * `'cover'` fills the box, and `'contain'` never crops. `'blur'` and `'auto'` need
   * `withBlurredFill()`. Default: `'cover'`.
   */
  readonly fit = input<DissolveFit, OrDefault<DissolveFit>>(this.#defaults.fit, {
    transform: this.#checked('fit'),
  });
  /** Fetches the first picture with high priority, as the page's main image. Default: `false`. */
  readonly priority = input(this.#defaults.priority, { transform: this.#checked('priority') });
  /** How long to wait for a slide that is due, in ms. Default: 10000. */
  readonly loadTimeout = input<number, OrDefault<number | string>>(this.#defaults.loadTimeout, {
    transform: this.#checked('loadTimeout'),
  });
  /** The accessible name. Default: `'Slideshow'`. */
  readonly label = input<string, OrDefault<string>>(this.#defaults.label, {
    transform: this.#checked('label'),
  });

  #checked<Name extends keyof Settings>(name: Name): (value: unknown) => Settings[Name] {
    return (value) => toSetting(name, value, this.#defaults);
  }
}
