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
import type { Change } from 'dissolve-lib/engine/layers';
import { inDevicePixels, ImageRequest, type PictureContext } from 'dissolve-lib/engine/picture';
import { revealOnLoad } from 'dissolve-lib/engine/slides';
import {
  decodePicture,
  isFarOffscreen,
  isJpeg,
  isRealBrowser,
  positionOf,
  whenNearViewport,
  within,
} from 'dissolve-lib/util';
import { missingContent } from '../missing-features';
import { picturesOutsideStandIn } from './slide-reveal';
import { closestZoom, PictureMove } from './picture-move';
import { PictureRef } from './picture-ref';
import { SlideLayer } from './slide-layer';

/** How long a slide waits for pictures that it can do without, such as a poster or a logo, in ms. */
const EXTRAS_WAIT = 2000;

/** The layer of a picture slide: it has the picture fetched, and frames it. */
export class PictureLayer extends SlideLayer {
  /** Whether the features have had their say, so that it may be fetched. */
  readonly prepared = signal(false);
  /** Lays what they have changed over the app's item, which may change beneath. */
  readonly #overlay = signal((slide: Slide) => slide);
  readonly slide = computed(() => this.#overlay()(asSlide(this.item()) as Slide));
  readonly framing = signal<DissolveFraming>({});
  readonly media = signal<HTMLImageElement | HTMLVideoElement | undefined>(undefined);
  readonly move = new PictureMove(this, () => !this.content(), this.host.settings.kenBurns);
  /** Called once its `<img>` is decoded. */
  readonly onDecoded: ((img: HTMLImageElement) => void)[] = [];
  /** Set for a bare picture far off the screen, which the browser then fetches in its own time. */
  lazy = false;

  readonly #picture = new ImageRequest();
  #ref: PictureRef | undefined;
  #mounted = false;

  /** The components that features give for it. */
  readonly views = this.host.features?.viewsFor(this.ref, [
    { provide: DissolveSlideRef, useValue: this.ref },
    { provide: DissolvePictureRef, useValue: this.ref },
    { provide: MOVING_SLIDE, useValue: this },
  ]);

  /** What features and apps see of it. A bare picture that nobody asks about has none. */
  get ref(): DissolvePictureRef {
    return (this.#ref ??= new PictureRef(this));
  }

  get signal(): AbortSignal {
    return this.#picture.signal;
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
    return this.fit() === 'cover' || (this.fit() === 'auto' && this.framing().crop)
      ? 'cover'
      : 'contain';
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
    return {
      use,
      ...inDevicePixels(box),
      fit: this.fit(),
      zoom,
      aspectRatio: across / down || undefined,
    };
  }

  override mount(): void {
    const { host } = this;
    const isFirst = !host.inView().length;
    const mayWait = isFirst && !this.asked && !host.settings.priority() && isRealBrowser();
    const needsLayout = !host.served && (mayWait || host.features?.prepares);
    if (this.#mounted || (needsLayout && !host.started())) return;
    this.#mounted = true;
    if (!mayWait || host.served) return this.#prepare();
    if (host.features) return whenNearViewport(host.element, this.signal, () => this.#prepare());
    this.lazy = isFarOffscreen(host.element);
    this.#prepare();
  }

  /** By now the features' components are there, and have aimed the move. */
  override rendered(): void {
    if (typeof ngServerMode !== 'undefined' && ngServerMode) {
      const spec = this.move.spec();
      if (this.img && spec && !isHeld(spec)) writeServerMove(this.img, spec, this.host.nonce);
      if (picturesOutsideStandIn(this.element).length) revealOnLoad(this.element, this.host.nonce);
    }
  }

  override contentChecked(): void {
    untracked(() => this.state() !== 'cued' && this.move.refit());
  }

  override runMove(remaining?: number): void {
    this.move.run(remaining);
  }

  override showError(): boolean {
    if (!this.views?.showError()) return false;
    this.arrival.end();
    return true;
  }

  words(): unknown[] {
    const { alt, caption } = this.slide();
    return [alt, caption === alt ? '' : caption];
  }

  entrance(): Pick<Change, 'opaque' | 'paintsLate'> {
    return { opaque: this.#isOpaque(), paintsLate: this.framing().paintsLate };
  }

  override giveUp(): void {
    super.giveUp();
    this.#picture.giveUp();
    // An element that lingers keeps its frame.
    this.move.stop(this.standing !== 'hidden');
  }

  protected async decode(): Promise<boolean> {
    const { img } = this;
    if (img) {
      if (!(await this.#picture.decode(img))) return false;
      this.media.set(img);
      for (const work of this.onDecoded.splice(0)) work(img);
    }
    if (!this.views) return true;
    const extras = picturesOutsideStandIn(this.element).filter((one) => one !== img);
    if (extras.length) await within(EXTRAS_WAIT, Promise.all(extras.map(decodePicture)));
    return true;
  }

  /** Whether it hides all that lies beneath it; `undefined` if that cannot be known. */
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
      ...this.contextFor('slide', host.started() ? host.box() : undefined),
      dependsOnSize: () => features.watchGrowth(host.element, this.signal, () => host.renew(this)),
    };
    this.#picture.prepare(given, (...request) => features.prepare(...request), context, {
      step,
      prepared: (slide) => {
        step(slide);
        this.#fetch();
      },
      refused: (error) => this.#refuse(error, features.isFault(error)),
    });
  }

  #fetch(): void {
    const missing = !this.views?.content() && missingContent(this.slide(), this.index());
    if (missing) this.#refuse(missing, true);
    else this.prepared.set(true);
  }

  #refuse(error: unknown, isFault: boolean): void {
    if (isFault) this.host.report(error);
    else if (typeof ngDevMode === 'undefined' || ngDevMode) {
      console.warn(`dissolve-lib: slides[${this.index()}] could not be prepared.`, error);
    }
    this.fail(isFault ? 'invalid' : 'error');
  }
}
