export { CssCarousel } from './css-carousel';
export type { CssCarouselOrder } from './timeline';
