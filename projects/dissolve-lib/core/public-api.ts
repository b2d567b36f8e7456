export type { TrackBy } from 'dissolve-lib/util';
export * from './config';
export * from './effects';
export * from './events';
export * from './features';
export { DISSOLVE_FEATURES } from './features-token';
export * from './ken-burns';
export { DISSOLVE_LABELS, type DissolveLabels } from './labels';
export * from './picture';
export * from './picture-ref';
export * from './presets';
export * from './slide';
export * from './slide-ref';
export * from './transition-item';

// For the library's own entry points. What begins with ɵ is not promised to apps.
export type { FeatureSet as ɵFeatureSet } from './feature-set';
export { injectFeatures as ɵinjectFeatures } from './features-token';
export type { SlideViews as ɵSlideViews } from './slide-views';
