import {
  DissolveDot,
  DissolveDots,
  DissolveNext,
  DissolvePrevious,
  DissolveProgressBar,
  DissolveToggle,
} from 'dissolve-lib/engine/controls';
import { DissolveTracks } from 'dissolve-lib/services';
import { DissolveCarousel } from './carousel';

/** All the directives of a carousel in your own markup, for a component's `imports`. */
export const DISSOLVE_CAROUSEL = [
  DissolveCarousel,
  DissolveToggle,
  DissolvePrevious,
  DissolveNext,
  DissolveDots,
  DissolveDot,
  DissolveProgressBar,
  DissolveTracks,
] as const;
