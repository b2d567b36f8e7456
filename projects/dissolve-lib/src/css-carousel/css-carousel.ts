import {
  ChangeDetectionStrategy,
  Component,
  computed,
  inject,
  input,
  ViewEncapsulation,
} from '@angular/core';
import { positionOf } from '../ken-burns/geometry';
import {
  check,
  checkChoice,
  checkList,
  checkRatio,
  checkTime,
  type OrDefault,
} from '../checks/checks';
import { DEFAULTS } from '../config/config';
import { LABELS } from '../config/labels';
import { asSlide, checkSlide, type Slide } from '../pictures/slide';
import { type CssCarouselOrder, lapOf } from './timeline';

const MOST_SLIDES = 200;

/** A strip of captioned pictures that slides by CSS alone, so it also plays with JavaScript off. */
@Component({
  // eslint-disable-next-line @angular-eslint/component-selector -- it is named for how it works
  selector: 'css-carousel',
  templateUrl: './css-carousel.html',
  styleUrl: './css-carousel.css',
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: {
    role: 'region',
    '[attr.aria-roledescription]': 'labels.carousel',
    '[attr.aria-label]': 'label()',
  },
})
export class CssCarousel {
  readonly #defaults = inject(DEFAULTS);

  /** URLs or `Slide` objects, 200 at most. Default: none. */
  readonly slides = input<readonly (string | Slide)[], OrDefault<readonly (string | Slide)[]>>([], {
    transform: checkSlides,
  });
  /** How long a slide rests, in ms. Default: 5000. */
  readonly interval = input<number, OrDefault<number | string>>(this.#defaults.interval, {
    transform: (value) => checkTime('interval', value ?? this.#defaults.interval),
  });
  /** How long the move to the next slide lasts, in ms. Default: 1200. */
  readonly transitionDuration = input<number, OrDefault<number | string>>(
    this.#defaults.transitionDuration,
    {
      transform: (value) =>
        checkTime('transitionDuration', value ?? this.#defaults.transitionDuration),
    },
  );
  /** Default: `'bounce'`. */
  readonly order = input<CssCarouselOrder, OrDefault<CssCarouselOrder>>('bounce', {
    transform: (value) => checkChoice('order', value ?? 'bounce', ['bounce', 'loop']),
  });
  /** The shape of a slide, unless CSS sets a height. Default: `'16 / 9'`. */
  readonly aspectRatio = input<string, OrDefault<string | number>>(this.#defaults.aspectRatio, {
    transform: (value) => checkRatio(value ?? this.#defaults.aspectRatio),
  });
  /** The accessible name. Default: `'Slideshow'`. */
  readonly label = input<string, OrDefault<string>>(this.#defaults.label, {
    transform: (value) => value ?? this.#defaults.label,
  });

  /** @internal */
  protected readonly labels = inject(LABELS);

  /** @internal */
  protected readonly lap = computed(() => {
    const count = this.slides().length;
    return count > 1
      ? lapOf(count, this.order(), this.interval(), this.transitionDuration())
      : null;
  });

  /** @internal */
  protected readonly frames = computed(() => {
    const slides = this.slides().map(asSlide);
    const closing = this.lap() && this.order() === 'loop' ? [slides[0]] : [];
    return [...slides, ...closing].map((slide) => ({
      ...slide,
      position: positionOf(slide.focus),
    }));
  });
}

function checkSlides<T>(value: OrDefault<readonly T[]>): readonly T[] {
  const slides = checkList('slides', value);
  const allowed = `at most ${MOST_SLIDES} (use <dissolve-slideshow> for more)`;
  check(slides.length <= MOST_SLIDES, 'slides.length', slides.length, allowed);
  slides.forEach(checkSlide);
  return slides;
}
