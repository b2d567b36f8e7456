import { start as startCarousel } from './dissolve-lib-carousel.js';

export const start = (box, urls, options) => startCarousel(box, urls, options, true);
