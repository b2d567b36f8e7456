/** For each part of the library, a string that only it holds. */
export const MARKS = {
  player: 'shuffle',
  layers: 'plus-lighter',
  panZoom: '.015deg',
  directions: 'top-left',
  slideshow: 'dissolve-picking',
  templates: '"dissolveSlide"',
  features: 'must give a slide',
  box: 'da-scripted',
  imageContainer: 'data-turn',
  image: 'imageError',
  swap: 'data-pending',
  cross: '"da-invisible"]',
  sequence: '["da-shown",',
  kenBurns: 'kenBurnsTrack',
  carousel: 'css-carousel-strip',
  presets: 'maskImage',
  video: 'NotAllowedError',
  fill: 'dissolve-fill"',
  finder: 'dissolve-focus"',
  findFocus: 'only-if-cached',
  thumbnails: 'dissolve-thumbnails',
  kiosk: 'wakeLock',
  placeholders: 'dissolve-placeholder',
  loader: 'isPlaceholder',
  downscaling: 'convertToBlob',
  zoom: 'data-zoomable',
  gallery: 'dissolveGalleryItem',
  viewer: 'dissolve-viewer-stage',
};

export const partsIn = (script) =>
  Object.keys(MARKS).filter((part) => script.includes(MARKS[part]));
