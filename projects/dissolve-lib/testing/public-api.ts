export {
  DissolveSlideshowHarness,
  type DissolveSlideshowHarnessFilters,
} from './slideshow-harness';
