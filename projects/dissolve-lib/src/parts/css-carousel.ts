export { CssCarousel, type CssCarouselOrder } from 'dissolve-lib/css-carousel';
