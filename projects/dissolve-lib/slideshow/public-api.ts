export type { DissolveButton } from './button';
export { DissolveSlide, type DissolveSlideContext } from './templates/dissolve-slide';
export { DissolveSlideshow } from './slideshow';
