import type { DissolveFeature, DissolveFit, Slide } from 'dissolve-lib/core';
import { isVideo } from 'dissolve-lib/engine/slides';

// The slideshow's only knowledge of particular features: which to suggest when one is missing.

/** For a slide that neither a feature nor an `<img>` can show. */
export function missingContent(slide: Slide, index: number): Error | undefined {
  return isVideo(slide) ? needs(`slides[${index}], a video,`, 'withVideo') : undefined;
}

/** For a fit that no feature handles. The picture is shown uncropped. */
export function missingFit(
  fit: DissolveFit,
  features: readonly DissolveFeature[],
): Error | undefined {
  const isSupported =
    fit === 'cover' || fit === 'contain' || features.some((one) => one.feature === 'fill');
  return isSupported ? undefined : needs(`fit="${fit}"`, 'withBlurredFill');
}

function needs(what: string, call: string): Error {
  return new Error(`dissolve-lib: ${what} needs provideDissolve(${call}()).`);
}
