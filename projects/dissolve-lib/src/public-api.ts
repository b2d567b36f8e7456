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
export { type DissolveConfig, provideDissolve } from './config/config';
export { DissolveSlide, type DissolveSlideContext } from './slideshow/dissolve-slide';
export type { DissolveEffect } from './layers/effects';
export type { DissolveLabels } from './config/labels';
export type { Slide, SlideSource } from './pictures/slide';
export { DissolveSlideshow } from './slideshow/slideshow';
