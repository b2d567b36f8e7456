import { checkElement } from './checks';

/** Whether there are CSS animations here. It is `false` on a server. */
export const isCssAnimationSupported: boolean = typeof AnimationEvent !== 'undefined';

/** A listener for transition and animation events, including those that bubble from descendants. */
export type MotionListener = (event: TransitionEvent | AnimationEvent) => void;

const startEvents = ['transitionstart', 'animationstart'];
const endEvents = ['transitionend', 'animationend'];

function forEach(types: string[], method: 'addEventListener' | 'removeEventListener') {
  return (element: Element, listener: MotionListener): void => {
    checkElement('TransitionEvents', element);
    for (const type of types) element[method](type, listener as EventListener);
  };
}

/** Listens to the starts or the ends of transitions and animations alike. */
export const TransitionEvents = {
  /** The names of the events for a start. */
  startEvents,
  /** The names of the events for an end. */
  endEvents,
  /** Listens to each of `startEvents`. */
  addStartEventListener: forEach(startEvents, 'addEventListener'),
  /** Stops listening to them. */
  removeStartEventListener: forEach(startEvents, 'removeEventListener'),
  /** Listens to each of `endEvents`. */
  addEndEventListener: forEach(endEvents, 'addEventListener'),
  /** Stops listening to them. */
  removeEndEventListener: forEach(endEvents, 'removeEventListener'),
};
