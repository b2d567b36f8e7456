import { afterNextRender } from '@angular/core';
import { decodePictures } from '../private/layers/readiness';
import type { SlideLayer } from './slide-layer';

// For features that hold a slide back. The slideshow itself uses neither.

/**
 * Keeps a slide from coming in until `work` is done, which starts once it is rendered. The wait
 * begins now, since an error in the app's check puts off what comes after a render.
 */
export function readyAfterRender(slide: SlideLayer, work: () => unknown): void {
  slide.readyWhen(new Promise((resolve) => afterNextRender(() => resolve(work()))));
}

/** The same, for work that starts once the slide's picture is decoded. */
export function whenDecoded(slide: SlideLayer, work: () => unknown): void {
  readyAfterRender(slide, async () => (await decodePictures(slide.element)) && work());
}
