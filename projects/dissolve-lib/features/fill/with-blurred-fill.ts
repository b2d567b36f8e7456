import type { DissolveFeature } from '../../core/features';
import { needsFill } from '../../core/slide';
import type { SlideLayer } from '../../slideshow/slide-layer';
import { FillView } from './fill-view';

/** Switches on `fit="blur"` and `fit="auto"`, which show a picture whole over a blurred copy. */
export function withBlurredFill(): DissolveFeature {
  return {
    feature: 'fill',
    viewFor: (slide: SlideLayer) => needsFill(slide.picture.fit()) && FillView,
  };
}
