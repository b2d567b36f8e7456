import type { DissolveFeature } from 'dissolve-lib/core';
import { FillView } from './fill-view';

/** Enables `fit="blur"` and `fit="auto"`, which show a picture uncropped over a blurred copy. */
export function withBlurredFill(): DissolveFeature {
  return {
    feature: 'fill',
    viewFor: (picture) =>
      (picture.framing.fit() === 'blur' || picture.framing.fit() === 'auto') && FillView,
  };
}
