// Shared by the library's own entry points. Nothing here is promised to apps.
export * from './check-slide';
export * from './defaults';
export * from './is-video';
export * from './move-timing';
export * from './needed-width';
export * from './tracks';
