import { Injector } from '@angular/core';
import { DissolveSlideRef } from 'dissolve-lib/core';
import { MOVING_SLIDE } from 'dissolve-lib/engine/pan-zoom';
import { type Change, glideFrom, Guest } from 'dissolve-lib/engine/layers';
import {
  backgroundsIn,
  decodePictures,
  nextMicrotask,
  imagesIn,
  whenNearViewport,
} from 'dissolve-lib/util';
import { SlideLayer } from '../slides/slide-layer';
import { isInUse } from './in-use';
import { wordsIn } from './spoken-text';

/** The layer of a slide that is the app's own template. */
export class TemplateLayer extends SlideLayer {
  /** The template has an injector of its own to go on with. */
  override readonly injector = Injector.create({
    providers: [DissolveSlideRef, MOVING_SLIDE].map((provide) => ({ provide, useValue: this })),
  });

  readonly img = null;

  readonly #abort = new AbortController();

  get signal(): AbortSignal {
    return this.#abort.signal;
  }

  override get kept(): boolean {
    return super.kept || (!!this.element && isInUse(this.element));
  }

  override contentCreated(): void {
    if (this.standing === 'shown') return;
    this.guest = new Guest(this.element, this.host.inView);
    this.guest.dormancy.holdFocus();
  }

  override contentRendered(): Promise<void> {
    this.guest?.rendered();
    this.guest?.dormancy.holdFocus();
    return super.contentRendered();
  }

  words(): string[] {
    return wordsIn(this.element);
  }

  entrance(outgoing: HTMLElement): Pick<Change, 'opaque' | 'glide'> {
    return { opaque: false, glide: glideFrom(outgoing) };
  }

  override giveUp(): void {
    super.giveUp();
    this.#abort.abort();
  }

  protected async decode(): Promise<boolean> {
    const { element } = this;
    // Styles are read only once the check is over, so that all slideshows share one pass.
    await nextMicrotask();
    if (!this.asked && imagesIn(element).some(({ loading }) => loading === 'lazy'))
      await new Promise<void>((resolve) =>
        whenNearViewport(this.host.element, this.signal, resolve),
      );
    const backgrounds = backgroundsIn(element);
    if (!(await decodePictures(element))) return false;
    await Promise.all(backgrounds);
    return true;
  }
}
