export type { DissolveButton } from './button';
export { DissolveSlide, type DissolveSlideContext } from './dissolve-slide';
export { DissolveSlideshow } from './slideshow';
