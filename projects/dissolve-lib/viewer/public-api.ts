export type { DissolveViewerContext } from 'dissolve-lib/private/viewing';
export { DissolveGallery } from './gallery';
export { DissolveGalleryItem } from './gallery-item';
export * from './viewer';
