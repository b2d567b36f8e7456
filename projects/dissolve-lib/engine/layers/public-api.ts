// Shared by the library's own entry points. Nothing here is promised to apps.
export * from './app-view';
export * from './attribute-overrides';
export * from './blend';
export * from './effects';
export * from './resize';
export * from './hidden-view-guard';
export * from './layer';
export * from './look-ahead';
export * from './quirks';
export * from './scrubbed-transition';
export * from './stack';
export * from './transition';
