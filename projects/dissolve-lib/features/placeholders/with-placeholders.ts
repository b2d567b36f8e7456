import type { DissolveFeature } from 'dissolve-lib/core';
import { urlOf } from 'dissolve-lib/util';
import { PlaceholderView } from './placeholder-view';

/** Shows a slide's `placeholder`, or else its `thumbnail`, blurred, while its picture is late. */
export function withPlaceholders(): DissolveFeature {
  return {
    feature: 'placeholders',
    standInFor: (picture) => {
      const { placeholder, thumbnail } = picture.slide();
      return !!urlOf(placeholder ?? thumbnail) && PlaceholderView;
    },
  };
}
