import type { DissolveFeature } from 'dissolve-lib/core';
import { isVideo } from 'dissolve-lib/engine/slides';
import { VideoView } from './video-view';

/** Lets slideshows play clips among their pictures. */
export function withVideo(): DissolveFeature {
  return { feature: 'video', contentFor: (picture) => isVideo(picture.slide()) && VideoView };
}
