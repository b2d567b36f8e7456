import type { DissolveFeature } from '../../core/features';
import type { SlideLayer } from '../../slideshow/slide-layer';
import { VideoView } from './video-view';

/** Lets slideshows play clips among their pictures. */
export function withVideo(): DissolveFeature {
  return {
    feature: 'video',
    viewFor: (slide: SlideLayer) => slide.kind() === 'video' && VideoView,
  };
}
