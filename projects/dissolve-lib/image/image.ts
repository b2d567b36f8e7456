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
import { checkLength, keepRoom } from './size';

/** `'empty'` has no `src`, and `'failed'` one that does not load. Both show the fallback, if there is one. */
export type DissolveImageState = 'empty' | 'loading' | 'shown' | 'failed';

/** A picture has been decoded, or has failed. */
export interface DissolveImageEvent {
  /** Its address, as the app gave it. */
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
  styleUrl: './image.css',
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
  /** A tiny picture that shows, blurred, until the picture has come. Default: the slide's. */
  readonly placeholder = input<OrDefault<AnyUrl>>();
  /** In px. With `height`, it keeps the picture's room before that has come. Default: the slide's. */
  readonly width = input<number | undefined, OrDefault<number | string>>(undefined, {
    transform: (value) => checkLength('width', value),
  });
  /** In px. Default: the slide's. */
  readonly height = input<number | undefined, OrDefault<number | string>>(undefined, {
    transform: (value) => checkLength('height', value),
  });
  /** Whether the picture fills the box or is shown whole. Default: `'cover'`. */
  readonly fit = input<'cover' | 'contain', OrDefault<'cover' | 'contain'>>('cover', {
    transform: (value) => checkChoice<Fit>('fit', value ?? 'cover', ['cover', 'contain']),
  });
  /** A picture for when `src` is missing or fails. Default: none. */
  readonly fallback = input<Source, Source>(null, {
    transform: (value) => checkSource('fallback', value),
  });
  /** Fetches it at once and first. Otherwise it is lazy. Default: `false`. */
  readonly priority = input(false, { transform: booleanAttribute });
  /** When this changes, the old picture goes at once: for a row that a virtual scroller uses again. */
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
  /** How the picture of `src` is doing. The element has it in `data-state` too. */
  readonly state: Signal<DissolveImageState> = this.#state;
  /** @internal */
  protected readonly blank = signal(true);

  readonly #host: HTMLElement = inject(ElementRef).nativeElement;
  readonly #nonce = inject(CSP_NONCE, { optional: true });
  readonly #frame: ImageContainer = new ImageContainer({
    element: this.#host,
    nonce: this.#nonce,
    timing: () => ({ duration: this.transitionDuration(), easing: this.easing() }),
    prepare: preparerFor(this.#host, injectFeatures(), this, () => this.#ask(this.#asked)),
    settled: (_, whole) => this.#settle(whole),
  });
  /** The slide of `src`, and the one that the frame was last given, which may be the fallback. */
  #wanted: Slide | undefined;
  #asked: Slide | undefined;
  /** Whether the frame is still to answer. */
  #awaited = false;

  ngOnChanges(changes: SimpleChanges): void {
    const host = this.#host;
    const given = asSlide(this.src());
    keepRoom(host, this.width() ?? given.width, this.height() ?? given.height);
    if (changes['fit']) host.setAttribute('data-fit', this.fit());
    if (changes['transitionDuration'])
      host.style.setProperty('--dissolve-fade', `${this.transitionDuration()}ms`);
    if (changes['easing']) host.style.setProperty('--dissolve-easing', this.easing());

    const before = this.#wanted;
    const wanted = (this.#wanted = this.#slideOf(given));
    const isReused = changes['key'] && !changes['key'].firstChange;
    const isSame = wanted && before ? haveSameUrls(wanted, before) : wanted === before;
    // The same picture is right for the new row too.
    if (isReused && !isSame) this.#frame.clear(true);
    if (!isSame) this.#state.set(wanted ? 'loading' : 'empty');
    this.#follow();
  }

  ngAfterViewInit(): void {
    addFirstStyle(this.#host, WEAKEST_LAYER, this.#nonce);
    // With no input at all there has been no change.
    if (!this.#asked) this.#reflect();
  }

  ngOnDestroy(): void {
    this.#frame.destroy();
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

  /** Has the frame show the picture of `src`, or else the fallback. */
  #follow(): void {
    const fallback = asSlide(this.fallback());
    const usesFallback = !this.#wanted || this.#state() === 'failed';
    const spare = srcOf(fallback) ? ({ ...fallback, alt: this.#words() } as Slide) : undefined;
    const slide = usesFallback ? spare : this.#wanted;
    const isAsked = slide && this.#asked && haveSameUrls(slide, this.#asked);
    // What was the fallback a moment ago has to be asked for again, to hear how it does.
    if (isAsked && (this.#awaited || this.#state() !== 'loading')) this.#frame.update(slide);
    else this.#ask(slide);
    this.#reflect();
  }

  #ask(slide: Slide | undefined): void {
    this.#asked = slide;
    this.#awaited = !!slide;
    this.blank.set(!slide);
    if (!slide) return this.#frame.clear(false);
    const haste = this.priority() ? { fetchpriority: 'high' } : { loading: 'lazy' };
    this.#frame.show(slide, { decoding: 'sync', ...haste });
  }

  #settle(whole: boolean): void {
    const isOwn = this.#state() === 'loading';
    this.#awaited = false;
    if (isOwn) this.#state.set(whole ? 'shown' : 'failed');
    if (!whole && isOwn) this.#follow();
    // A fallback that fails is the end: there is nothing more to try.
    if (!whole && !this.#awaited && this.#state() !== 'shown') {
      this.#frame.clear(false);
      this.blank.set(true);
    }
    this.#reflect();
    // Angular's own listeners have the app checked, in or out of its zone.
    if (isOwn) (whole ? this.imageLoad : this.imageError).emit({ src: srcOf(this.#wanted)! });
  }

  /** Written straight to the element, so that a picture's arrival costs the app no check. */
  #reflect(): void {
    const host = this.#host;
    const label = this.blank() && this.#words();
    host.setAttribute('data-state', this.#state());
    if (!this.blank() && !host.hasAttribute('data-blank')) return;
    // With no <img> to carry its name, the element itself is the image.
    setAttributes(host, {
      'data-blank': this.blank() ? '' : null,
      role: label ? 'img' : null,
      'aria-label': label || null,
    });
  }

  #words(): string | undefined {
    return this.alt() ?? asSlide(this.src()).alt;
  }
}

function checkSource(option: string, value: Source): Source {
  const isNone = value === null || value === undefined || value === '';
  check(
    isNone || srcOf(value) || typeof value === 'object',
    option,
    value,
    'a URL, a Slide or null',
  );
  return value || null;
}
