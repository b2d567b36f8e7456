export { CssCarousel } from '../css-carousel/css-carousel';
export type { CssCarouselOrder } from '../css-carousel/timeline';
export { CrossDissolve } from '../services/cross-dissolve';
export { Dissolve } from '../services/dissolve';
export type { DissolveOptions } from '../services/options';
export { SequenceDissolve } from '../services/sequence-dissolve';
export { type ClassChange, TransitionItem } from '../services/transition-item';
export type { KenBurnsEvent } from '../private/camera/camera';
export { KenBurns } from '../ken-burns/ken-burns';
export type {
  KenBurnsDirection,
  KenBurnsInput,
  KenBurnsOptions,
  KenBurnsView,
  Point,
} from '../private/camera/options';
export type {
  DissolveCause,
  DissolveEvent,
  DissolveFinishedEvent,
  DissolveHoldEvent,
  DissolveTransitionEvent,
  HoldReason,
  SlideErrorEvent,
  SlideErrorReason,
} from '../core/events';
export type { DissolveOrder } from '../private/playback/order';
export { type DissolveConfig, type DissolveEffect, provideDissolve } from '../core/config';
export { DissolveSlide, type DissolveSlideContext } from '../slideshow/dissolve-slide';
export type { CustomEffect } from '../private/layers/effects';
export type { DissolveLabels } from '../core/labels';
export type { DissolveFit, Slide, SlideSource } from '../core/slide';
export { DissolveSlideshow } from '../slideshow/slideshow';
export type { DissolveFeature } from '../core/features';
export { blurDissolve, wipe, type WipeDirection, zoomDissolve } from '../core/presets';
export { DissolveSlideRef, type DissolveSlideState } from '../core/slide-ref';
export type { TrackBy } from '../private/base/identity';
export { DissolveValue, type DissolveValueContext } from '../swap/dissolve-value';
export { DissolveSwap, type DissolveSwapEffect } from '../swap/swap';
export type { DissolveSwapEvent } from '../swap/swapper';
export { withBlurredFill } from '../features/fill/with-blurred-fill';
export { findFocus } from '../features/focus/find-focus';
export type { FocusBox } from '../features/focus/keep-in-view';
export {
  type FocusFinder,
  type FoundFocus,
  withFocusFinder,
} from '../features/focus/with-focus-finder';
export { DissolveKiosk } from '../features/kiosk/kiosk';
export { DissolveThumbnails } from '../features/thumbnails/thumbnails';
export type { VideoSlide, VideoSource, VideoTrack } from '../features/video/video-slide';
export { withVideo } from '../features/video/with-video';
