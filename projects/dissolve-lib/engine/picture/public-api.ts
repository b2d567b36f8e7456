// Shared by the library's own entry points. Nothing here is promised to apps.
export * from './image-container';
export * from './image-request';
export { type Attributes, setAttributes } from './markup';
