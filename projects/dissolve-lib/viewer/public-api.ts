export type { DissolveViewerContext } from 'dissolve-lib/viewer/session';
export { DissolveGallery } from './gallery';
export { DissolveGalleryItem } from './gallery-item';
export * from './viewer';
