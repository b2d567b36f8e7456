import {
  type AfterViewInit,
  booleanAttribute,
  ChangeDetectionStrategy,
  Component,
  CSP_NONCE,
  ElementRef,
  inject,
  input,
  type OnChanges,
  type OnDestroy,
  output,
  type Signal,
  signal,
  type SimpleChanges,
  ViewEncapsulation,
} from '@angular/core';
import {
  type AnyUrl,
  asSlide,
  type Slide,
  ɵinjectFeatures as injectFeatures,
} from 'dissolve-lib/core';
import { haveSameUrls, ImageContainer, setAttributes } from 'dissolve-lib/engine/picture';
import {
  addFirstStyle,
  check,
  checkChoice,
  checkEasing,
  checkTime,
  type OrDefault,
  srcOf,
  WEAKEST_LAYER,
} from 'dissolve-lib/util';
import { preparerFor } from './preparer';
import { checkLength, reserveSize } from './size';

/** `'empty'` has no `src`, and `'failed'` one that does not load. Both show the fallback, if there is one. */
export type DissolveImageState = 'empty' | 'loading' | 'shown' | 'failed';

/** A picture has been decoded, or has failed. */
export interface DissolveImageEvent {
  /** Its URL, as the app gave it. */
  readonly src: string;
}

type Fit = 'cover' | 'contain';
type Source = OrDefault<Slide | AnyUrl>;

/**
 * One picture that is never seen half loaded. It fades in if it is late, dissolves when its `src` changes,
 * and falls back if it fails. What is projected into it shows when there is no picture at all.
 */
@Component({
  selector: 'dissolve-image',
  exportAs: 'dissolveImage',
  template: '@if (blank()) {<ng-content />}',
  styleUrls: ['../engine/loading/reveal.css', './image.css'],
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class DissolveImage implements OnChanges, AfterViewInit, OnDestroy {
  /** A URL, a `SafeUrl`, a `Slide`, or `null`. */
  readonly src = input<Source, Source>(null, { transform: (value) => checkSource('src', value) });
  /** Default: the slide's, else none, which marks the picture as decoration. */
  readonly alt = input<OrDefault<string>>();
  /** As on `<img>`. Default: the slide's. */
  readonly srcset = input<OrDefault<AnyUrl>>();
  /** As on `<img>`. Default: the slide's. */
  readonly sizes = input<OrDefault<string>>();
  /** A tiny picture that shows, blurred, until the picture has loaded. Default: the slide's. */
  readonly placeholder = input<OrDefault<AnyUrl>>();
  /** In px. With `height`, it reserves the picture's space before it loads. Default: the slide's. */
  readonly width = input<number | undefined, OrDefault<number | string>>(undefined, {
    transform: (value) => checkLength('width', value),
  });
  /** In px. Default: the slide's. */
  readonly height = input<number | undefined, OrDefault<number | string>>(undefined, {
    transform: (value) => checkLength('height', value),
  });
  /** Whether the picture fills the box or is shown uncropped. Default: `'cover'`. */
  readonly fit = input<'cover' | 'contain', OrDefault<'cover' | 'contain'>>('cover', {
    transform: (value) => checkChoice<Fit>('fit', value ?? 'cover', ['cover', 'contain']),
  });
  /** A picture for when `src` is missing or fails. Default: none. */
  readonly fallback = input<Source, Source>(null, {
    transform: (value) => checkSource('fallback', value),
  });
  /** Loads it eagerly and with high priority. Otherwise it is lazy. Default: `false`. */
  readonly priority = input(false, { transform: booleanAttribute });
  /** When this changes, the old picture is removed at once. For rows that a virtual scroller reuses. */
  readonly key = input<unknown>();
  /** How long a fade lasts, in ms. Default: 400. */
  readonly transitionDuration = input<number, OrDefault<number | string>>(400, {
    transform: (value) => checkTime('transitionDuration', value ?? 400),
  });
  /** Any CSS easing. Default: `'ease-in-out'`. */
  readonly easing = input<string, OrDefault<string>>('ease-in-out', {
    transform: (value) => checkEasing('easing', value) ?? 'ease-in-out',
  });

  /** The picture of `src` has been decoded. */
  readonly imageLoad = output<DissolveImageEvent>();
  /** The picture of `src` cannot be shown. */
  readonly imageError = output<DissolveImageEvent>();

  readonly #state = signal<DissolveImageState>('empty');
  /** The loading state of `src`. It is also in the element's `data-state`. */
  readonly state: Signal<DissolveImageState> = this.#state;
  /** @internal */
  protected readonly blank = signal(true);

  readonly #host: HTMLElement = inject(ElementRef).nativeElement;
  readonly #nonce = inject(CSP_NONCE, { optional: true });
  readonly #container: ImageContainer = new ImageContainer({
    element: this.#host,
    nonce: this.#nonce,
    timing: () => ({ duration: this.transitionDuration(), easing: this.easing() }),
    prepare: preparerFor(this.#host, injectFeatures(), this, () => this.#request(this.#requested)),
    settled: (_, loaded) => this.#settle(loaded),
  });
  /** The slide of `src`, and the one last passed to the container, which may be the fallback. */
  #wanted: Slide | undefined;
  #requested: Slide | undefined;
  /** Whether the container has yet to report a load or an error. */
  #pending = false;

  ngOnChanges(changes: SimpleChanges): void {
    const host = this.#host;
    const given = asSlide(this.src());
    reserveSize(host, this.width() ?? given.width, this.height() ?? given.height);
    if (changes['fit']) host.setAttribute('data-fit', this.fit());

    const before = this.#wanted;
    const wanted = (this.#wanted = this.#slideOf(given));
    const isReused = changes['key'] && !changes['key'].firstChange;
    const isSame = wanted && before ? haveSameUrls(wanted, before) : wanted === before;
    // The same picture is right for the new row too.
    if (isReused && !isSame) this.#container.clear(true);
    if (!isSame) this.#state.set(wanted ? 'loading' : 'empty');
    this.#update();
  }

  ngAfterViewInit(): void {
    addFirstStyle(this.#host, WEAKEST_LAYER, this.#nonce);
    // Without any input, `ngOnChanges` has not run.
    if (!this.#requested) this.#reflect();
  }

  ngOnDestroy(): void {
    this.#container.destroy();
  }

  #slideOf(given: Partial<Slide>): Slide | undefined {
    if (!srcOf(given)) return undefined;
    // Field by field, since an instance of a class would lose its getters in a copy.
    const { src, sources, focus, crossOrigin, referrerPolicy } = given;
    return {
      ...given,
      ...{ src, sources, focus, crossOrigin, referrerPolicy },
      alt: this.alt() ?? given.alt,
      srcset: this.srcset() ?? given.srcset,
      sizes: this.sizes() ?? given.sizes,
      placeholder: this.placeholder() ?? given.placeholder,
    };
  }

  /** Makes the container show the picture of `src`, or else the fallback. */
  #update(): void {
    const fallback = asSlide(this.fallback());
    const usesFallback = !this.#wanted || this.#state() === 'failed';
    const fallbackSlide = srcOf(fallback)
      ? ({ ...fallback, alt: this.#altText() } as Slide)
      : undefined;
    const slide = usesFallback ? fallbackSlide : this.#wanted;
    const isRequested = slide && this.#requested && haveSameUrls(slide, this.#requested);
    // If `src` was the fallback a moment ago, request it again to learn whether it loads.
    if (isRequested && (this.#pending || this.#state() !== 'loading'))
      this.#container.update(slide);
    else this.#request(slide);
    this.#reflect();
  }

  #request(slide: Slide | undefined): void {
    this.#requested = slide;
    this.#pending = !!slide;
    this.blank.set(!slide);
    if (!slide) return this.#container.clear(false);
    const loadingHints = this.priority() ? { fetchpriority: 'high' } : { loading: 'lazy' };
    this.#container.show(slide, { decoding: 'sync', ...loadingHints });
  }

  #settle(loaded: boolean): void {
    const isOwn = this.#state() === 'loading';
    this.#pending = false;
    if (isOwn) this.#state.set(loaded ? 'shown' : 'failed');
    if (!loaded && isOwn) this.#update();
    // A fallback that fails is the end: there is nothing more to try.
    if (!loaded && !this.#pending && this.#state() !== 'shown') {
      this.#container.clear(false);
      this.blank.set(true);
    }
    this.#reflect();
    // Angular's own listeners schedule change detection, in or out of its zone.
    if (isOwn) (loaded ? this.imageLoad : this.imageError).emit({ src: srcOf(this.#wanted)! });
  }

  /** Written straight to the element, so that a load triggers no change detection. */
  #reflect(): void {
    const host = this.#host;
    const label = this.blank() && this.#altText();
    host.setAttribute('data-state', this.#state());
    if (!this.blank() && !host.hasAttribute('data-blank')) return;
    // With no <img> to carry its name, the element itself is the image.
    setAttributes(host, {
      'data-blank': this.blank() ? '' : null,
      role: label ? 'img' : null,
      'aria-label': label || null,
    });
  }

  #altText(): string | undefined {
    return this.alt() ?? asSlide(this.src()).alt;
  }
}

function checkSource(option: string, value: Source): Source {
  const isNone = value === null || value === undefined || value === '';
  const valid = isNone || srcOf(value) || typeof value === 'object';
  check(valid, option, value, 'a URL, a Slide or null');
  return value || null;
}
