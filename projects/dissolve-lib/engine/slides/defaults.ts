/** The defaults that the slideshow and the CSS carousel have in common. */
export const SHARED_DEFAULTS = {
  interval: 5000,
  transitionDuration: 1200,
  aspectRatio: '16 / 9',
  label: 'Slideshow',
};
