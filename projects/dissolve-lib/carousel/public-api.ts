export {
  DissolveDot,
  DissolveDots,
  DissolveNext,
  DissolvePrevious,
  DissolveProgressBar,
  DissolveToggle,
} from 'dissolve-lib/engine/controls';
export { DissolveCarousel } from './carousel';
export { DISSOLVE_CAROUSEL } from './directives';
