import {
  afterRenderEffect,
  type AfterViewInit,
  ChangeDetectionStrategy,
  Component,
  computed,
  CSP_NONCE,
  type DoCheck,
  ElementRef,
  inject,
  input,
  type InputSignalWithTransform,
  signal,
  ViewEncapsulation,
} from '@angular/core';
import {
  type AnyUrl,
  asSlide,
  DISSOLVE_CONFIG,
  DISSOLVE_LABELS,
  DissolvePicture,
  type Slide,
} from 'dissolve-lib/core';
import {
  addFirstStyle,
  check,
  checkChoice,
  checkList,
  checkRatio,
  checkTime,
  type OrDefault,
  positionOf,
  watchPressed,
  WEAKEST_LAYER,
} from 'dissolve-lib/util';
import { checkSlide, SHARED_DEFAULTS } from 'dissolve-lib/engine/slides';
import { type CssCarouselOrder, cycleOf } from './timeline';

// Named in the input's annotation, or its declaration would say only `any`.
type GivenSlides = OrDefault<readonly (Slide | AnyUrl)[]>;

const MAX_SLIDES = 200;

function injectDefaults(): typeof SHARED_DEFAULTS {
  const config = inject(DISSOLVE_CONFIG);
  const time = (name: 'interval' | 'transitionDuration'): number =>
    checkTime(name, config[name] ?? SHARED_DEFAULTS[name]);
  return {
    interval: time('interval'),
    transitionDuration: time('transitionDuration'),
    aspectRatio: checkRatio(config.aspectRatio ?? SHARED_DEFAULTS.aspectRatio),
    label: config.label ?? SHARED_DEFAULTS.label,
  };
}

/** A strip of captioned pictures that slides by CSS alone, so it also plays with JavaScript off. */
@Component({
  // eslint-disable-next-line @angular-eslint/component-selector -- it is named for how it works
  selector: 'css-carousel',
  imports: [DissolvePicture],
  templateUrl: './css-carousel.html',
  styleUrls: ['../engine/slides/box.css', './css-carousel.css'],
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: {
    role: 'region',
    '[attr.aria-roledescription]': 'labels.carousel',
    '[attr.aria-label]': 'label()',
  },
})
export class CssCarousel implements DoCheck, AfterViewInit {
  readonly #host: HTMLElement = inject(ElementRef).nativeElement;
  readonly #nonce = inject(CSP_NONCE, { optional: true });
  readonly #defaults = injectDefaults();

  /** URLs or `Slide` objects, 200 at most. Default: none. */
  readonly slides: InputSignalWithTransform<readonly (string | Slide)[], GivenSlides> = input<
    readonly (string | Slide)[],
    GivenSlides
  >([], {
    transform: checkSlides,
  });
  /** How long a slide stays, in ms. Default: 5000. */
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
  /** Whether it turns back at the last slide, or goes round. Default: `'bounce'`. */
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
  protected readonly labels = inject(DISSOLVE_LABELS);

  /** @internal A copy of `slides`, which the app may change in place. */
  protected readonly list = signal<readonly (string | Slide)[]>([]);

  /** @internal */
  protected readonly cycle = computed(() => {
    const count = this.list().length;
    return count > 1
      ? cycleOf(count, this.order(), this.interval(), this.transitionDuration())
      : null;
  });

  /** @internal */
  protected readonly frames = computed(() => {
    const slides = this.list().map(asSlide);
    const closing = this.cycle() && this.order() === 'loop' ? [slides[0]] : [];
    return [...slides, ...closing].map((slide) => ({
      ...slide,
      position: positionOf(slide.focus),
    }));
  });

  #seen: readonly (string | Slide)[] = [];

  constructor() {
    // A finger does not keep an element `:active` for as long as it is down.
    afterRenderEffect((onCleanup) => {
      const presses = watchPressed(this.#host, (pressed) =>
        this.#host.toggleAttribute('data-pressed', !!pressed),
      );
      onCleanup(() => presses.unsubscribe());
    });

    let lapTime = 0;
    // Finished iterations would be recounted with the new duration, and the strip would jump.
    afterRenderEffect(() => {
      const duration = this.cycle()?.duration ?? 0;
      const [moving] = lapTime
        ? (this.#host.querySelector('.css-carousel-strip')!.getAnimations?.() ?? [])
        : [];
      if (moving && duration !== lapTime) moving.currentTime = Number(moving.currentTime) % lapTime;
      lapTime = duration;
    });
  }

  ngDoCheck(): void {
    const slides = this.slides();
    const seen = this.#seen;
    if (slides.length === seen.length && slides.every((slide, at) => slide === seen[at])) return;
    // Stored before validation, so that a bad slide throws once and not on every change detection.
    this.#seen = [...slides];
    this.list.set(checkSlides(this.#seen));
  }

  ngAfterViewInit(): void {
    addFirstStyle(this.#host, WEAKEST_LAYER, this.#nonce);
  }
}

function checkSlides<T>(value: OrDefault<readonly T[]>): readonly T[] {
  const slides = checkList('slides', value);
  const allowed = `at most ${MAX_SLIDES} (use <dissolve-slideshow> for more)`;
  check(slides.length <= MAX_SLIDES, 'slides.length', slides.length, allowed);
  slides.forEach(checkSlide);
  return slides;
}
