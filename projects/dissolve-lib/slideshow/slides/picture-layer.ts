import { computed, signal, type Type, untracked } from '@angular/core';
import {
  asSlide,
  type DissolveFit,
  type DissolveFraming,
  DissolvePictureRef,
  type DissolveSize,
  DissolveSlideRef,
  type Slide,
} from 'dissolve-lib/core';
import { isHeld, MOVING_SLIDE, writeServerMove } from 'dissolve-lib/engine/pan-zoom';
import type { TransitionOptions } from 'dissolve-lib/engine/layers';
import {
  allLoaded,
  decodeImage,
  firstSlideTiming,
  OPTIONAL_WAIT,
  revealOnLoad,
} from 'dissolve-lib/engine/loading';
import { inDevicePixels, ImageRequest, type PictureContext } from 'dissolve-lib/engine/picture';
import {
  abortImage,
  imagesIn,
  isFarOffscreen,
  isJpeg,
  platform,
  positionOf,
  whenNearViewport,
  within,
} from 'dissolve-lib/util';
import { missingContent } from '../missing-features';
import { imagesOutsidePlaceholder } from './slide-reveal';
import { closestZoom, PictureMove } from './picture-move';
import { PictureRef } from './picture-ref';
import { SlideLayer } from './slide-layer';

/** The layer of a picture slide: it loads, positions and animates the picture. */
export class PictureLayer extends SlideLayer {
  /** Whether the features' `prepare` hooks have run, so that it may be fetched. */
  readonly prepared = signal(false);
  /** Applies their changes to the app's item, which may itself change later. */
  readonly #overlay = signal((slide: Slide) => slide);
  readonly slide = computed(() => this.#overlay()(asSlide(this.item()) as Slide));
  readonly framing = signal<DissolveFraming>({});
  readonly media = signal<HTMLImageElement | HTMLVideoElement | undefined>(undefined);
  readonly move = new PictureMove(this, () => !this.content(), this.host.settings.kenBurns);
  /** Called once its `<img>` is decoded. */
  readonly onDecoded: ((img: HTMLImageElement) => void)[] = [];
  /** Set for a plain picture far off screen, which gets `loading="lazy"`. */
  lazy = false;

  readonly #request = new ImageRequest();
  #ref: PictureRef | undefined;
  #mounted = false;

  /** The components that features add to it. */
  readonly views = this.host.features?.viewsFor(this.ref, [
    { provide: DissolveSlideRef, useValue: this.ref },
    { provide: DissolvePictureRef, useValue: this.ref },
    { provide: MOVING_SLIDE, useValue: this },
  ]);

  /** Its public handle for features and apps, created on first use. */
  get ref(): DissolvePictureRef {
    return (this.#ref ??= new PictureRef(this));
  }

  get img(): HTMLImageElement | null {
    return this.element?.querySelector('.dissolve-picture > img');
  }

  override get interval(): unknown {
    return this.slide().interval;
  }

  fit(): DissolveFit {
    return this.slide().fit ?? this.host.settings.fit();
  }

  objectFit(): 'cover' | 'contain' {
    const fit = this.fit();
    return fit === 'cover' || (fit === 'auto' && this.framing().crop) ? 'cover' : 'contain';
  }

  objectPosition(): string | undefined {
    return this.objectFit() === 'cover'
      ? positionOf(this.slide().focus ?? this.framing().position)
      : undefined;
  }

  /** The component that a feature shows in place of the picture. */
  content(): Type<unknown> | undefined {
    return this.prepared() ? this.views?.content() : undefined;
  }

  contextFor(use: PictureContext['use'], box: DissolveSize | undefined): PictureContext {
    const [across, down = 1] = this.host.settings.aspectRatio().split('/').map(Number);
    const zoom = use === 'slide' ? closestZoom(this.move.options()) : 1;
    const aspectRatio = across / down || undefined;
    return { use, ...inDevicePixels(box), fit: this.fit(), zoom, aspectRatio };
  }

  override mount(): void {
    const { host } = this;
    const isFirst = !host.inView().length;
    const mayWait =
      isFirst && !this.requested && !host.settings.priority() && platform().loadsMedia;
    const needsLayout = !host.fromServer && (mayWait || host.features?.prepares);
    if (this.#mounted || (needsLayout && !host.controller.player.started)) return;
    this.#mounted = true;
    if (!mayWait || host.fromServer) return this.#prepare();
    const isFar = isFarOffscreen(host.element);
    if (host.features)
      return whenNearViewport(host.element, this.signal, () => this.#prepare(), !isFar);
    this.lazy = isFar;
    this.#prepare();
  }

  /** By now the features' components exist, and have set the move's target. */
  override rendered(): void {
    if (typeof ngServerMode !== 'undefined' && ngServerMode) {
      const spec = this.move.spec();
      if (this.img && spec && !isHeld(spec)) writeServerMove(this.img, spec, this.host.nonce);
      if (imagesOutsidePlaceholder(this.element).length)
        revealOnLoad(this.element, firstSlideTiming(this.host.fadeTime()), this.host.nonce);
    }
  }

  override contentChecked(): void {
    untracked(() => this.state() !== 'cued' && this.move.refit());
  }

  override updateMotion(remaining?: number): void {
    this.move.run(remaining);
  }

  override showError(): boolean {
    if (!this.views?.showError()) return false;
    this.reveal.end();
    return true;
  }

  spokenText(): unknown[] {
    const { alt, caption } = this.slide();
    return [alt, caption === alt ? '' : caption];
  }

  transitionOptions(): Pick<TransitionOptions, 'opaque' | 'paintsLate'> {
    return { opaque: this.#isOpaque(), paintsLate: this.framing().paintsLate };
  }

  override abort(): void {
    super.abort();
    this.#request.abort();
    // An element that stays in the DOM keeps its last frame.
    this.move.stop(this.phase !== 'hidden');
  }

  override destroy(): void {
    super.destroy();
    if (this.element) imagesIn(this.element).forEach(abortImage);
  }

  protected async decode(): Promise<boolean> {
    const { img } = this;
    if (img) {
      if (!(await this.#request.decode(img))) return false;
      this.media.set(img);
      for (const work of this.onDecoded.splice(0)) work(img);
    }
    if (!this.views) return true;
    const extras = imagesOutsidePlaceholder(this.element).filter((one) => one !== img);
    if (extras.length) await within(OPTIONAL_WAIT, allLoaded(extras.map(decodeImage)));
    return true;
  }

  /** Whether it fully covers the layer below; `undefined` if that cannot be known. */
  #isOpaque(): boolean | undefined {
    if (this.views?.error()) return false;
    const { filled = false, opaque } = this.framing();
    if (this.objectFit() === 'contain') return filled && !this.loading;
    if (this.loading) return undefined;
    return this.slide().opaque ?? opaque ?? (isJpeg(this.img?.currentSrc ?? '') || undefined);
  }

  #prepare(): void {
    const { host } = this;
    const { features } = host;
    if (!features?.prepares) return this.#fetch();

    const given = this.slide();
    const step = (slide: Slide): void => this.#overlay.set(features.overlay(given, slide));
    const context: PictureContext = {
      ...this.contextFor('slide', host.controller.player.started ? host.box() : undefined),
      dependsOnSize: () => features.watchGrowth(host.element, this.signal, () => host.reload(this)),
    };
    this.#request.prepare(given, (...request) => features.prepare(...request), context, {
      step,
      prepared: (slide) => {
        step(slide);
        this.#fetch();
      },
      failed: (error) => this.#failToPrepare(error, features.isAppError(error)),
    });
  }

  #fetch(): void {
    const missing = !this.views?.content() && missingContent(this.slide(), this.index());
    if (missing) this.#failToPrepare(missing, true);
    else this.prepared.set(true);
  }

  #failToPrepare(error: unknown, isAppError: boolean): void {
    if (isAppError) this.host.report(error);
    else if (typeof ngDevMode === 'undefined' || ngDevMode) {
      console.warn(`dissolve-lib: slides[${this.index()}] could not be prepared.`, error);
    }
    this.fail(isAppError ? 'invalid' : 'error');
  }
}
