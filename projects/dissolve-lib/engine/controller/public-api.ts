// Shared by the library's own entry points. Nothing here is promised to apps.
export * from './controller';
export * from './controller-api';
export * from './slides-view';
export * from './preview';
