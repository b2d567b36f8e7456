import type { DissolveFeature, DissolveFit, Slide } from 'dissolve-lib/core';
import { isVideo } from 'dissolve-lib/engine/slides';

// All that the slideshow knows of particular features: which call to suggest when one is missing.

/** For a slide that no feature shows, and that an `<img>` cannot. */
export function missingContent(slide: Slide, index: number): Error | undefined {
  return isVideo(slide) ? needs(`slides[${index}], a video,`, 'withVideo') : undefined;
}

/** For a fit that no feature serves. The picture is shown all the same, whole. */
export function missingFit(
  fit: DissolveFit,
  features: readonly DissolveFeature[],
): Error | undefined {
  const served =
    fit === 'cover' || fit === 'contain' || features.some((one) => one.feature === 'fill');
  return served ? undefined : needs(`fit="${fit}"`, 'withBlurredFill');
}

function needs(what: string, call: string): Error {
  return new Error(`dissolve-lib: ${what} needs provideDissolve(${call}()).`);
}
