// Shared by the library's own entry points. Nothing here is promised to apps.
export * from './main-content';
export * from './media';
export * from './resources';
export * from './reveal';
export * from './when-loaded';
