export {
  DissolveGalleryItem,
  type DissolveViewerContext,
  type DissolveViewerOptions,
  type DissolveViewerOrigin,
  type DissolveViewerRef,
} from 'dissolve-lib/viewer/session';
export { DissolveGallery, DissolveViewer } from './viewer';
