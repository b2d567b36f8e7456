// The viewer as the package's root exports it, with no `import()`. A bundler follows an `import()`
// even if nothing uses it, so every app would load the framework code that the dialog needs.
export {
  DissolveGalleryItem,
  type DissolveViewerContext,
  type DissolveViewerOptions,
  type DissolveViewerOrigin,
  type DissolveViewerRef,
} from 'dissolve-lib/viewer/session';
export { DissolveGallery, EagerViewer as DissolveViewer } from './viewer';
