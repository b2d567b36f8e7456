export { CssCarousel } from './css-carousel/css-carousel';
export type { CssCarouselOrder } from './css-carousel/timeline';
export { CrossDissolve } from './dissolve/cross-dissolve';
export { Dissolve } from './dissolve/dissolve';
export type { DissolveOptions } from './dissolve/options';
export { SequenceDissolve } from './dissolve/sequence-dissolve';
export { type ClassChange, TransitionItem } from './playback/transition-item';
export type { KenBurnsEvent } from './ken-burns/camera';
export { KenBurns } from './ken-burns/ken-burns';
export type {
  KenBurnsDirection,
  KenBurnsInput,
  KenBurnsOptions,
  KenBurnsView,
  Point,
} from './ken-burns/options';
export type {
  DissolveCause,
  DissolveEvent,
  DissolveFinishedEvent,
  DissolveHoldEvent,
  DissolveTransitionEvent,
  HoldReason,
  SlideErrorEvent,
  SlideErrorReason,
} from './playback/events';
export type { DissolveOrder } from './playback/order';
export { type DissolveConfig, type DissolveEffect, provideDissolve } from './config/config';
export { DissolveSlide, type DissolveSlideContext } from './slideshow/dissolve-slide';
export type { CustomEffect } from './layers/effects';
export type { DissolveLabels } from './config/labels';
export type { DissolveFit, Slide, SlideSource } from './pictures/slide';
export { DissolveSlideshow } from './slideshow/slideshow';
export type { DissolveFeature } from './config/features';
export { blurDissolve, wipe, type WipeDirection, zoomDissolve } from './layers/presets';
export { DissolveSlideRef, type DissolveSlideState } from './layers/slide-ref';
export type { TrackBy } from './playback/identity';
export { DissolveValue, type DissolveValueContext } from './swap/dissolve-value';
export { DissolveSwap, type DissolveSwapEffect } from './swap/swap';
export type { DissolveSwapEvent } from './swap/swapper';
export { withBlurredFill } from './fill/with-blurred-fill';
export { findFocus } from './focus/find-focus';
export type { FocusBox } from './focus/keep-in-view';
export { type FocusFinder, type FoundFocus, withFocusFinder } from './focus/with-focus-finder';
export { DissolveKiosk } from './kiosk/kiosk';
export { DissolveThumbnails } from './thumbnails/thumbnails';
export type { VideoSlide, VideoSource, VideoTrack } from './video/video-slide';
export { withVideo } from './video/with-video';
