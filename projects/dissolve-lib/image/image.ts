import {
  type AfterViewInit,
  booleanAttribute,
  ChangeDetectionStrategy,
  ChangeDetectorRef,
  Component,
  CSP_NONCE,
  ElementRef,
  inject,
  input,
  type InputSignal,
  type OnChanges,
  type OnDestroy,
  type Signal,
  signal,
  type SimpleChanges,
  ViewEncapsulation,
} from '@angular/core';
import { outputFromObservable } from '@angular/core/rxjs-interop';
import { Subject } from 'rxjs';
import {
  type AnyUrl,
  asSlide,
  type Slide,
  ɵinjectFeatures as injectFeatures,
} from 'dissolve-lib/core';
import { ownResources, type Resource } from 'dissolve-lib/engine/loading';
import {
  type Attributes,
  haveSameUrls,
  ImageContainer,
  setAttributes,
} from 'dissolve-lib/engine/picture';
import {
  addFirstStyle,
  checkChoice,
  checkEasing,
  checkTime,
  inSubscriberZone,
  type OrDefault,
  platform,
  srcOf,
  WEAKEST_LAYER,
} from 'dissolve-lib/util';
import { checkLength, checkSource, checkUrl } from './checks';
import { preparerFor } from './preparer';
import { keepUncropped, reserveSize } from './size';
import { Waits } from './waits';

/** `'empty'` has no `src`, and `'failed'` one that does not load. Both show the fallback, if there is one. */
export type DissolveImageState = 'empty' | 'loading' | 'shown' | 'failed';

/** A picture has been decoded, or has failed. */
export interface DissolveImageEvent {
  /** Its URL, as the app gave it. */
  readonly src: string;
}

const PROJECTED = ':scope > :not([data-framed], .dissolve-stand-in)';

type Fit = 'cover' | 'contain';
type Source = OrDefault<Slide | AnyUrl>;
type Url = OrDefault<AnyUrl>;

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
  // The inputs that take a URL are annotated, or their declarations would say only `any`.
  /** A URL, a `SafeUrl`, a `Slide`, or `null`. */
  readonly src: InputSignal<Source> = input<Source, Source>(null, {
    transform: (value) => checkSource('src', value),
  });
  /** Describes the picture. Default: the slide's, else none, which marks it as decoration. */
  readonly alt = input<OrDefault<string>>();
  /** As on `<img>`. Default: the slide's. */
  readonly srcset: InputSignal<Url> = input<Url, Url>(undefined, {
    transform: (value) => checkUrl('srcset', value),
  });
  /** As on `<img>`. Default: the slide's. */
  readonly sizes = input<OrDefault<string>>();
  /** A tiny picture that shows, blurred, until the picture has loaded. Default: the slide's. */
  readonly placeholder: InputSignal<Url> = input<Url, Url>(undefined, {
    transform: (value) => checkUrl('placeholder', value),
  });
  /** In px. With `height`, it reserves the picture's space before it loads. Default: the slide's. */
  readonly width = input<number | undefined, OrDefault<number | string>>(undefined, {
    transform: (value) => checkLength('width', value),
  });
  /** In px. Default: the slide's. */
  readonly height = input<number | undefined, OrDefault<number | string>>(undefined, {
    transform: (value) => checkLength('height', value),
  });
  /** Whether the picture fills the box or is shown uncropped. CSS's `object-fit` wins. Default: `'cover'`. */
  readonly fit = input<'cover' | 'contain', OrDefault<'cover' | 'contain'>>('cover', {
    transform: (value) => checkChoice<Fit>('fit', value ?? 'cover', ['cover', 'contain']),
  });
  /** A picture for when `src` is missing or fails. Default: none. */
  readonly fallback: InputSignal<Source> = input<Source, Source>(null, {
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

  readonly #loads = new Subject<DissolveImageEvent>();
  readonly #errors = new Subject<DissolveImageEvent>();
  /** The picture of `src` has been decoded. */
  readonly imageLoad = outputFromObservable(inSubscriberZone(this.#loads));
  /** The picture of `src` cannot be shown. */
  readonly imageError = outputFromObservable(inSubscriberZone(this.#errors));

  readonly #state = signal<DissolveImageState>('empty');
  /** The loading state of `src`. It is also in the element's `data-state`. */
  readonly state: Signal<DissolveImageState> = this.#state;
  /** @internal */
  protected readonly blank = signal(true);

  readonly #host: HTMLElement = inject(ElementRef).nativeElement;
  readonly #nonce = inject(CSP_NONCE, { optional: true });
  readonly #view = inject(ChangeDetectorRef);
  readonly #container: ImageContainer = new ImageContainer({
    element: this.#host,
    nonce: this.#nonce,
    timing: () => ({ duration: this.transitionDuration(), easing: this.easing() }),
    prepare: preparerFor(this.#host, injectFeatures(), this, () => this.#request(this.#requested)),
    settled: (_, loaded) => this.#settle(loaded),
    laidOut: (img) => keepUncropped(this.#host, img),
    revealed: () => this.#removeContent(),
  });
  /** The slide of `src`, and the one last passed to the container, which may be the fallback. */
  #wanted: Slide | undefined;
  #requested: Slide | undefined;
  /** Whether the container has yet to report a load or an error. */
  #pending = false;
  readonly #waits = new Waits(this.#container);

  constructor() {
    ownResources.set(this.#host, (hidden) => this.#asResource(hidden));
  }

  ngOnChanges(changes: SimpleChanges): void {
    const host = this.#host;
    const given = asSlide(this.src());
    reserveSize(host, this.width() ?? given.width, this.height() ?? given.height);
    if (changes['fit']) host.setAttribute('data-fit', this.fit());

    const before = this.#wanted;
    const wanted = (this.#wanted = this.#slideOf(given));
    const isReused = changes['key'] && !changes['key'].firstChange;
    const isSame = wanted && before ? haveSameUrls(wanted, before) : wanted === before;
    if (isReused && !isSame) {
      this.#container.clear(true);
      this.#requested = undefined;
    } else if (isReused) {
      // The picture that is on its way, or fading in, is right for the new row too.
      if (this.#pending) this.#container.removeShown();
      else this.#container.skipFades();
    }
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
    this.#waits.end(() => true);
  }

  #slideOf(given: Partial<Slide>): Slide | undefined {
    if (!srcOf(given)) return undefined;
    // Field by field, since an instance of a class would lose its getters in a copy.
    return {
      ...given,
      src: given.src,
      sources: given.sources,
      focus: given.focus,
      crossOrigin: given.crossOrigin,
      referrerPolicy: given.referrerPolicy,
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
      this.#container.update(slide, this.#attributes());
    else this.#request(slide);
    this.#reflect();
  }

  #request(slide: Slide | undefined): void {
    this.#requested = slide;
    this.#pending = !!slide;
    // Initials that are in view stay until the picture covers them.
    if (!slide || !this.#showsContent()) this.blank.set(!slide);
    if (slide) this.#container.show(slide, this.#attributes());
    else this.#container.clear(false);
  }

  #attributes(): Attributes {
    const priority = this.priority();
    const loading = priority ? null : 'lazy';
    return { decoding: 'sync', fetchpriority: priority ? 'high' : null, loading };
  }

  #showsContent(): boolean {
    const host = this.#host;
    if (!platform().paints || !host.hasAttribute('data-blank')) return false;
    return !!(host.textContent?.trim() || host.querySelector(PROJECTED));
  }

  #removeContent(): void {
    if (!this.blank()) return;
    this.blank.set(false);
    // At once, or the picture would be laid out below the content for a frame.
    this.#view.detectChanges();
    this.#reflect();
  }

  /** What a box, a slide or a swap round it waits for. */
  #asResource(hidden: boolean): Resource | undefined {
    // An item that has failed is tried again on the same element.
    if (this.#state() === 'failed' && this.blank() && !this.#pending) {
      this.#state.set('loading');
      this.#update();
    }
    if (hidden) this.#container.skipFades();
    if (this.#pending) return this.#waits.resource(this.#host, !this.priority());
    this.#container.skipsFades = false;
    return undefined;
  }

  #showsSomething(): boolean {
    if (this.#state() !== 'failed' || !this.blank()) return true;
    // Projected content is a fallback too, but has yet to be rendered.
    this.#view.detectChanges();
    return this.#showsContent();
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
    if (isOwn) (loaded ? this.#loads : this.#errors).next({ src: srcOf(this.#wanted)! });
  }

  /** Written straight to the element, so that a load triggers no change detection. */
  #reflect(): void {
    const host = this.#host;
    const label = this.blank() && this.#altText();
    host.setAttribute('data-state', this.#state());
    if (this.blank() || host.hasAttribute('data-blank')) {
      // With no <img> to carry its name, the element itself is the image.
      setAttributes(host, {
        'data-blank': this.blank() ? '' : null,
        role: label ? 'img' : null,
        'aria-label': label || null,
      });
    }
    if (!this.#pending) this.#waits.end(() => this.#showsSomething());
  }

  #altText(): string | undefined {
    return this.alt() ?? asSlide(this.src()).alt;
  }
}
