// Shared by the library's own entry points. Nothing here is promised to apps.
export * from './frame';
export * from './picture';
export { setAttributes } from './markup';
