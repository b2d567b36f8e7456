export {
  type DissolveButton,
  DissolveSlide,
  type DissolveSlideContext,
  DissolveSlideshow,
} from 'dissolve-lib/slideshow';
