import { Injector, untracked, type WritableSignal } from '@angular/core';
import { DissolveSlideRef } from 'dissolve-lib/core';
import { MOVING_SLIDE } from 'dissolve-lib/engine/pan-zoom';
import { ClipPauser, hasAutoplayClip } from 'dissolve-lib/engine/clips';
import { childrenOf, spokenTextOf } from 'dissolve-lib/engine/controls';
import { isInUse } from 'dissolve-lib/engine/interaction';
import {
  AppView,
  HiddenViewGuard,
  resizeLayersFrom,
  type TransitionOptions,
} from 'dissolve-lib/engine/layers';
import { type ContentLoad, isMainContent, whenLoaded } from 'dissolve-lib/engine/loading';
import {
  abortDownloads,
  moveFocusOut,
  nextMicrotask,
  outsideAngular,
  platform,
  whenNearViewport,
} from 'dissolve-lib/util';
import type { SlideHost } from '../slide-host';
import { SlideLayer } from '../slides/slide-layer';

/** What a slideshow remembers of its template's slides. */
interface TemplateHistory {
  readonly failedBackgrounds: Set<string>;
  readonly hasHadClip: WritableSignal<boolean>;
}

/** The layer of a slide that is the app's own template. */
export class TemplateLayer extends SlideLayer {
  /** Angular falls back to the template's own injector, so this one needs no parent. */
  override readonly injector = Injector.create({
    providers: [DissolveSlideRef, MOVING_SLIDE].map((provide) => ({ provide, useValue: this })),
  });

  override readonly appView = new AppView(() => {
    moveFocusOut(this.host.element, this.element);
    return [...this.element.childNodes];
  });

  readonly img = null;

  readonly #clips = new ClipPauser();
  #load: ContentLoad | undefined;

  constructor(
    host: SlideHost,
    item: unknown,
    readonly history: TemplateHistory,
  ) {
    super(host, item);
  }

  override get inUse(): boolean {
    return super.inUse || (!!this.element && isInUse(this.element));
  }

  override attach(element: HTMLElement): void {
    super.attach(element);
    if (this.phase !== 'shown') this.guard = new HiddenViewGuard(element);
  }

  override contentCreated(): void {
    this.guard?.deferCalls();
  }

  override contentRendered(): Promise<void> {
    const { emitter, player } = this.host.controller;
    this.guard?.deferCalls();
    if (typeof ngServerMode === 'undefined' || !ngServerMode)
      this.appView.elements = [this.element];
    // In the same change detection, so that a view that may not be there has no time to take effect.
    if (this.host.inView().length) emitter.deferDuring(() => player.refresh());
    untracked(() => this.updateMotion());
    return super.contentRendered();
  }

  override updateMotion(): void {
    const { element, host, phase } = this;
    if (!element) return;
    this.history.hasHadClip.update((hasHad) => hasHad || hasAutoplayClip(element));
    // Until it is shown, its guard keeps its clips still.
    if (platform().loadsMedia && phase !== 'hidden' && phase !== 'preview')
      this.#clips.setPaused([element], host.controller.pausesClips);
  }

  override removed(): void {
    this.appView.kept()?.release();
    // One that was removed at once has only been rendered for the sake of its pictures.
    if (this.#load) abortDownloads(this.element, this.phase === 'hidden');
  }

  override mount(): void {
    if (this.requested) this.#load?.loadEagerly();
  }

  override timeOut(): void {
    // It may still be waiting for a `readyWhen`.
    if (this.#load?.giveUpMinor())
      outsideAngular(() => setTimeout(() => this.loading && super.timeOut()));
    else super.timeOut();
  }

  spokenText(): string[] {
    return [spokenTextOf(childrenOf(this.element))];
  }

  transitionOptions(outgoing: HTMLElement): Pick<TransitionOptions, 'opaque' | 'resize'> {
    return { opaque: false, resize: resizeLayersFrom(outgoing) };
  }

  protected async decode(): Promise<boolean> {
    // Read styles after change detection, so that all slideshows share one style recalculation.
    await nextMicrotask();
    if (this.signal.aborted) return false;
    const load = (this.#load = whenLoaded([this.element], {
      hidden: this.phase !== 'shown',
      failedBackgrounds: this.history.failedBackgrounds,
      // A slide is the app's layout round its images. A background or a video only decorates that.
      isMain: (resource, ...item) =>
        resource.element.matches('img,dissolve-image') && isMainContent(resource, ...item),
    }));
    if (this.requested) load.loadEagerly();
    else if (load.lazy) whenNearViewport(this.host.element, this.signal, () => load.loadEagerly());
    return load.loaded;
  }
}
