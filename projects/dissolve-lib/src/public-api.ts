// One file of names for each entry point: scripts/write-root.mjs says why.
export * from './parts/core';
export * from './parts/css-carousel';
export * from './parts/image';
export * from './parts/ken-burns';
export * from './parts/services';
export * from './parts/slideshow';
export * from './parts/swap';
export * from './parts/downscaling';
export * from './parts/fill';
export * from './parts/focus';
export * from './parts/image-loader';
export * from './parts/kiosk';
export * from './parts/placeholders';
export * from './parts/thumbnails';
export * from './parts/video';
export * from './parts/zoom';
export * from './parts/viewer';
