import { firstValueFrom, Observable } from 'rxjs';
import { checkDepth, checkElement } from './checks';
import { detectAnimationEndTime } from './end-time';
import { runningAnimations, whenNoneLeft } from './running';

/** What a wait for animations ends with. */
export interface AnimationsEnd {
  /** What `detectAnimationEndTime` gave when the wait began, in ms. */
  readonly time: number;
}

/**
 * Emits once, when every transition and animation on an element and its descendants has ended.
 * Endless ones are left out. The wait begins on subscription, and unsubscribing cancels it.
 *
 * @param depth - How many levels of descendants count; 0 is the element alone. Default: all.
 */
export function animationsEnded(
  element: Element,
  depth?: number | null,
): Observable<AnimationsEnd> {
  checkElement('animationsEnded', element);
  const limit = checkDepth('animationsEnded', depth);

  return new Observable((subscriber) => {
    // The caller may be about to add the class that starts them.
    const timeout = setTimeout(() => {
      const time = detectAnimationEndTime(element, limit);
      const end = (): void => {
        subscriber.next({ time });
        subscriber.complete();
      };
      subscriber.add(whenNoneLeft(() => runningAnimations(element, limit), end));
    });
    return () => clearTimeout(timeout);
  });
}

/** `animationsEnded` as a Promise, of the object that `listener` returns plus `time`. */
export function addEndEventListener<T extends object = object>(
  element: Element,
  listener?: (() => T | void) | null,
  depth?: number | null,
): Promise<T & AnimationsEnd> {
  checkElement('addEndEventListener', element);
  const ended = animationsEnded(element, checkDepth('addEndEventListener', depth));
  return firstValueFrom(ended).then((end) => {
    const result = listener?.();
    return { ...(typeof result === 'object' && result), ...end } as T & AnimationsEnd;
  });
}
