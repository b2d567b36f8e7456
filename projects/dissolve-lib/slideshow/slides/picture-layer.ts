import { computed, Injector, signal, type Type, untracked } from '@angular/core';
import { AsyncSubject, firstValueFrom, type Observable } from 'rxjs';
import {
  asSlide,
  type DissolveFraming,
  DissolvePictureRef,
  type DissolvePrepareContext,
  type DissolveProgress,
  type DissolveSize,
  DissolveSlideRef,
  type DissolveTiming,
  type KenBurnsPlanner,
  type Point,
  type Slide,
} from 'dissolve-lib/core';
import { revealOnLoad } from 'dissolve-lib/engine/slides';
import {
  coverOf,
  decodePicture,
  decodePictures,
  isJpeg,
  listenToAll,
  onAbort,
  outsideAngular,
  positionOf,
  shapeOf,
  watchSize,
  within,
} from 'dissolve-lib/util';
import { MOVING_SLIDE } from 'dissolve-lib/engine/camera';
import { missingContent } from '../missing-features';
import { inDevicePixels, InvalidSlideError } from '../preparer';
import { Arrival, picturesOutsideStandIn } from './arrival';
import { closestZoom, PictureMove } from './picture-move';
import { changesBetween, fieldsOf } from './slide-fields';
import { SlideLayer } from './slide-layer';

/** How long a slide waits for pictures that it can do without, such as a poster or a logo, in ms. */
const EXTRAS_WAIT = 2000;

/** A slide's layer, with all that features may ask of it. Under a template that side lies idle. */
export class PictureLayer extends SlideLayer implements DissolvePictureRef {
  /** What the features' `prepare` has changed so far. The app's item may change beneath it. */
  readonly #changes = signal<Partial<Slide> | undefined>(undefined);
  readonly #framing = signal<DissolveFraming>({});
  readonly #decoded = new AsyncSubject<HTMLImageElement>();
  #preparing = false;

  /** Whether the features have had their say, so that it may be fetched. */
  readonly prepared = signal(false);
  readonly slide = computed(() => {
    const slide = asSlide(this.item());
    const changes = this.#changes();
    // An instance of a class would lose its getters in a copy, so it is copied only if it must be.
    return (changes ? { ...fieldsOf(slide), ...changes } : slide) as Slide;
  });
  readonly count = this.host.status.count;
  readonly stopped = this.host.status.stopped;
  readonly media = signal<HTMLImageElement | HTMLVideoElement | undefined>(undefined);
  /** For the indicators, in place of the progress of the rest. */
  readonly progress = signal<DissolveProgress | undefined>(undefined);
  readonly arrival = new Arrival(this, () => this.host.loadChanged(this));

  readonly fit = computed(() => this.slide().fit ?? this.host.settings.fit());
  readonly objectFit = computed(() => {
    const crops = this.fit() === 'cover' || (this.fit() === 'auto' && this.#framing().crop);
    return crops ? 'cover' : 'contain';
  });
  readonly objectPosition = computed(() =>
    this.objectFit() === 'cover'
      ? positionOf(this.slide().focus ?? this.#framing().position)
      : undefined,
  );

  readonly content = computed((): Type<unknown> | undefined =>
    this.prepared() ? this.#componentsBy('contentFor')[0] : undefined,
  );
  readonly views = computed(() => this.#componentsBy('viewFor'));
  readonly standIn = computed(() => this.arrival.standsIn() && this.#componentsBy('standInFor')[0]);
  /** Set once it has failed, if a feature has something to show for that. */
  readonly errorView = signal<Type<unknown> | undefined>(undefined);

  readonly move = new PictureMove(
    this,
    () => !this.host.hasTemplate() && !this.content(),
    this.host.settings.kenBurns,
  );

  /** For the app's template, which has an injector of its own to go on with. */
  readonly templateInjector = computed(() => this.#injectorOver(undefined));
  /** For the features' components. */
  readonly injector = computed(() => this.#injectorOver(this.host.injector));

  /** The slideshow's own `<img>`, unless something else is shown in its place. */
  get img(): HTMLImageElement | null {
    return this.element?.querySelector('.dissolve-picture > img');
  }

  /** Whether it hides all that lies beneath it; `undefined` if that cannot be known. */
  get opaque(): boolean | undefined {
    if (this.host.hasTemplate() || this.errorView()) return false;
    const { filled = false, opaque } = this.#framing();
    if (this.objectFit() === 'contain') return filled && !this.loading;
    if (this.loading) return undefined;
    return this.slide().opaque ?? opaque ?? (isJpeg(this.img?.currentSrc ?? '') || undefined);
  }

  get paintsLate(): boolean {
    return !!this.#framing().paintsLate;
  }

  /** Whether the slideshow's own `<picture>` is to be rendered. */
  showsPicture(): boolean {
    return this.prepared() && !this.errorView() && !this.content();
  }

  /** Whether there may be anything to render but that. */
  hasAdditions(): boolean {
    const { host } = this;
    return !host.hasTemplate() && (host.features.length > 0 || !!this.slide().caption);
  }

  /** Hands it to the features' `prepare`, once. `measure` says whether the box can be measured. */
  startPreparing(measure: boolean): void {
    if (this.#preparing) return;
    this.#preparing = true;
    const { host } = this;
    if (host.hasTemplate() || !host.preparer.hasWork) return this.#finishPreparing();

    const given = fieldsOf(this.slide());
    const context = this.#contextFor('slide', measure ? host.box() : undefined);
    outsideAngular(() =>
      host.preparer
        .prepare(given, context, (slide) => this.#changes.set(changesBetween(given, slide)))
        .subscribe({ next: () => this.#finishPreparing(), error: (error) => this.#refuse(error) }),
    );
  }

  /** Shows a feature's view of its failure. Gives `false` if none has one. */
  showError(): boolean {
    if (!this.host.hasTemplate()) this.errorView.set(this.#componentsBy('errorFor')[0]);
    if (this.errorView()) this.arrival.end();
    return !!this.errorView();
  }

  prepare(slide: Slide, use: 'thumbnail' | 'zoom', box?: DissolveSize): Observable<Slide> {
    return this.host.preparer.prepare(slide, { ...this.#contextFor(use, box), zoom: 1 });
  }

  surfaces(): HTMLElement[] {
    return Array.from(
      this.element.querySelectorAll(':scope > :is(.dissolve-picture, .dissolve-stand-in)'),
    );
  }

  box(): DissolveSize | undefined {
    return this.host.box();
  }

  watchCover(listener: (cover: Point) => void): void {
    const read = (): void => {
      const media = untracked(this.media);
      const shape = media && shapeOf(media);
      const box = this.element.offsetWidth / this.element.offsetHeight;
      if (shape && box) listener(coverOf(shape, box));
    };
    read();
    const watch = watchSize(this.element).subscribe(read);
    watch.add(listenToAll(this.element, ['load', 'loadeddata'], read, { capture: true }));
    onAbort(this.signal, () => watch.unsubscribe());
  }

  whenDecoded(work: (img: HTMLImageElement) => unknown): void {
    outsideAngular(() => this.readyWhen(firstValueFrom(this.#decoded).then(work)));
  }

  setMedia(media: HTMLImageElement | HTMLVideoElement): void {
    this.media.set(media);
  }

  setFraming(framing: DissolveFraming): void {
    untracked(() => this.#framing.update((before) => ({ ...before, ...framing })));
  }

  aimMove(objectFit: 'cover' | 'contain', planner: KenBurnsPlanner | undefined): void {
    this.move.planners[objectFit] = planner;
  }

  timing(): DissolveTiming {
    const { host } = this;
    const delay = this.appearance()?.delay ?? 0;
    return {
      delay,
      fade: host.fadeTime(),
      loadTimeout: host.settings.loadTimeout(),
      hasNext: host.hasNext(),
    };
  }

  markMoving(): void {
    untracked(() => this.moves.set(true));
  }

  reportProgress(progress: DissolveProgress | undefined): void {
    this.progress.set(progress);
  }

  setPaused(paused: boolean): void {
    untracked(() => this.host.setPaused(paused));
  }

  standInReady(): void {
    this.arrival.standInReady();
  }

  override contentRendered(): Promise<void> {
    if (typeof ngServerMode !== 'undefined' && ngServerMode && !this.host.hasTemplate()) {
      if (this.img) this.move.writeForServer(this.img, this.host.nonce);
      if (picturesOutsideStandIn(this.element).length) revealOnLoad(this.element, this.host.nonce);
    }
    return super.contentRendered();
  }

  override destroy(): void {
    super.destroy();
    this.arrival.stopWaiting();
    this.move.stop();
  }

  protected async decode(): Promise<boolean> {
    if (this.host.hasTemplate()) return decodePictures(this.element);
    const { img } = this;
    if (img) {
      if (!(await decodePicture(img))) return false;
      this.media.set(img);
      this.#decoded.next(img);
      this.#decoded.complete();
    }
    if (!this.host.features.length) return true;
    const extras = picturesOutsideStandIn(this.element).filter((one) => one !== img);
    if (extras.length) await within(EXTRAS_WAIT, Promise.all(extras.map(decodePicture)));
    return true;
  }

  #injectorOver(parent: Injector | undefined): Injector {
    const tokens = [DissolveSlideRef, DissolvePictureRef, MOVING_SLIDE];
    return Injector.create({
      parent,
      providers: tokens.map((provide) => ({ provide, useValue: this })),
    });
  }

  #finishPreparing(): void {
    this.prepared.set(true);
    const missing =
      !this.host.hasTemplate() && !this.content() && missingContent(this.slide(), this.index());
    if (!missing) return;
    this.prepared.set(false);
    this.host.report(missing);
    this.fail('invalid');
  }

  #refuse(error: unknown): void {
    if (error instanceof InvalidSlideError) this.host.report(error);
    else if (typeof ngDevMode === 'undefined' || ngDevMode) {
      console.warn(`dissolve-lib: slides[${this.index()}] could not be prepared.`, error);
    }
    this.fail(error instanceof InvalidSlideError ? 'invalid' : 'error');
  }

  #contextFor(
    use: DissolvePrepareContext['use'],
    box: DissolveSize | undefined,
  ): DissolvePrepareContext {
    const [across, down = 1] = this.host.settings.aspectRatio().split('/').map(Number);
    const aspectRatio = across / down || undefined;
    const zoom = closestZoom(this.move.options());
    return { use, ...inDevicePixels(box), fit: this.fit(), zoom, aspectRatio, signal: this.signal };
  }

  #componentsBy(member: 'contentFor' | 'viewFor' | 'standInFor' | 'errorFor'): Type<unknown>[] {
    return this.host.features.flatMap((feature) => feature[member]?.(this) || []);
  }
}
