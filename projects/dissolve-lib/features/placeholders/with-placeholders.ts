import type { DissolveFeature } from 'dissolve-lib/core';
import { urlOf } from 'dissolve-lib/util';
import { PlaceholderView } from './placeholder-view';

/** Shows a slide's `placeholder`, else its `thumbnail`, blurred, while someone is waiting for its picture. */
export function withPlaceholders(): DissolveFeature {
  return {
    feature: 'placeholders',
    standInFor: (picture) => {
      const { placeholder, thumbnail } = picture.slide();
      return !!urlOf(placeholder ?? thumbnail) && PlaceholderView;
    },
  };
}
