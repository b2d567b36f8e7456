// Shared by the library's own entry points. Nothing here is promised to apps.
export * from './decode';
export * from './main-content';
export * from './resources';
export * from './reveal';
export * from './video';
export * from './when-loaded';
