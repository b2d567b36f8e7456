// Shared by the library's own entry points. Nothing here is promised to apps.
export * from './blend';
export * from './effects';
export * from './form-guard';
export * from './resize';
export * from './hidden-view-guard';
export * from './layer';
export * from './media-blocker';
export * from './quirks';
export * from './stack';
export * from './transition';
