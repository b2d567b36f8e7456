// Shared by the library's own entry points. Nothing here is promised to apps.
export * from './interaction';
export * from './in-use';
export * from './carousel-token';
