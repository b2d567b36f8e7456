// Bundlers split through `export *`, but not through a list of names.
export * from 'dissolve-lib/core';
export * from 'dissolve-lib/css-carousel';
export * from 'dissolve-lib/ken-burns';
export * from 'dissolve-lib/services';
export * from 'dissolve-lib/slideshow';
export * from 'dissolve-lib/swap';
export * from 'dissolve-lib/features/downscaling';
export * from 'dissolve-lib/features/fill';
export * from 'dissolve-lib/features/focus';
export * from 'dissolve-lib/features/image-loader';
export * from 'dissolve-lib/features/kiosk';
export * from 'dissolve-lib/features/placeholders';
export * from 'dissolve-lib/features/thumbnails';
export * from 'dissolve-lib/features/video';
export * from 'dissolve-lib/features/zoom';
export * from 'dissolve-lib/viewer';
