export {
  DissolveGallery,
  DissolveGalleryItem,
  DissolveViewer,
  type DissolveViewerContext,
  type DissolveViewerOptions,
  type DissolveViewerOrigin,
  type DissolveViewerRef,
} from 'dissolve-lib/viewer/eager';
