// Shared by the library's own entry points. Nothing here is promised to apps.
export * from './dormancy';
export * from './effects';
export * from './glide';
export * from './layer';
export * from './linux-webkit';
export * from './stack';
export * from './transition';
