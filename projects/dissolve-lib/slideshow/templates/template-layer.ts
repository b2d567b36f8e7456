import { Injector } from '@angular/core';
import { DissolveSlideRef } from 'dissolve-lib/core';
import { MOVING_SLIDE } from 'dissolve-lib/engine/pan-zoom';
import { type TransitionOptions, resizeFrom, HiddenViewGuard } from 'dissolve-lib/engine/layers';
import { loadEagerly, optional, resourcesIn, whenLoaded } from 'dissolve-lib/engine/loading';
import { nextMicrotask, imagesIn, whenNearViewport } from 'dissolve-lib/util';
import { SlideLayer } from '../slides/slide-layer';
import { isInUse } from './in-use';
import { spokenTextIn } from './spoken-text';

/** The layer of a slide that is the app's own template. */
export class TemplateLayer extends SlideLayer {
  /** Angular falls back to the template's own injector, so this one needs no parent. */
  override readonly injector = Injector.create({
    providers: [DissolveSlideRef, MOVING_SLIDE].map((provide) => ({ provide, useValue: this })),
  });

  readonly img = null;

  override get kept(): boolean {
    return super.kept || (!!this.element && isInUse(this.element));
  }

  override contentCreated(): void {
    if (this.phase === 'shown') return;
    this.guard = new HiddenViewGuard(this.element, this.host.inView);
    this.guard.deferFocus();
  }

  override contentRendered(): Promise<void> {
    this.guard?.rendered();
    this.guard?.deferFocus();
    return super.contentRendered();
  }

  spokenText(): string[] {
    return [spokenTextIn(this.element)];
  }

  transitionOptions(outgoing: HTMLElement): Pick<TransitionOptions, 'opaque' | 'resize'> {
    return { opaque: false, resize: resizeFrom(outgoing) };
  }

  protected async decode(): Promise<boolean> {
    const { element } = this;
    // Read styles after change detection, so that all slideshows share one style recalculation.
    await nextMicrotask();
    const images = imagesIn(element);
    if (!this.requested && images.some(({ loading }) => loading === 'lazy'))
      await new Promise<void>((resolve) =>
        whenNearViewport(this.host.element, this.signal, resolve),
      );
    loadEagerly(element);
    // A broken background or video is only decoration.
    return whenLoaded(
      resourcesIn(element).map((one) =>
        images.includes(one.element as HTMLImageElement) ? one : optional(one),
      ),
    );
  }
}
