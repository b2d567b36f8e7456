export { DissolveCarouselHarness, type DissolveCarouselHarnessFilters } from './carousel-harness';
export { DissolveImageHarness } from './image-harness';
export {
  DissolveSlideshowHarness,
  type DissolveSlideshowHarnessFilters,
} from './slideshow-harness';
export { DissolveSwapHarness } from './swap-harness';
export { DissolveThumbnailsHarness } from './thumbnails-harness';
export { DissolveViewerHarness } from './viewer-harness';
