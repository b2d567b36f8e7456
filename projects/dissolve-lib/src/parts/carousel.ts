export {
  DISSOLVE_CAROUSEL,
  DissolveCarousel,
  DissolveDot,
  DissolveDots,
  DissolveNext,
  DissolvePrevious,
  DissolveProgressBar,
  DissolveToggle,
} from 'dissolve-lib/carousel';
