export {
  animateClass,
  type AnimationCallbacks,
  type AnimationHandle,
  type AnimationName,
  cssAnimation,
  cssAnimation as default,
} from './css-animation';
export { detectAnimationEndTime } from './end-time';
export { addEndEventListener, type AnimationsEnd, animationsEnded } from './ended';
export {
  isCssAnimationSupported,
  type MotionListener,
  TransitionEvents,
  TransitionEvents as Event,
} from './transition-events';
