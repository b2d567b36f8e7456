// The viewer as the package's root exports it, with no `import()`. A bundler follows one of those even
// where nothing uses it, and would make every app load the framework code that the dialog needs.
export {
  DissolveGalleryItem,
  type DissolveViewerContext,
  type DissolveViewerOptions,
  type DissolveViewerOrigin,
  type DissolveViewerRef,
} from 'dissolve-lib/viewer/session';
export { DissolveGallery, DissolveViewer } from './viewer';
