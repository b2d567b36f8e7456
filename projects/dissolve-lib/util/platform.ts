import { Observable, type Subscriber, type TeardownLogic } from 'rxjs';
import { outsideAngular } from './zone';

export type Frames = Keyframe[] | PropertyIndexedKeyframes;

/** All that differs between a browser and a simulated DOM: a server's, jsdom or happy-dom. */
export interface Platform {
  /** Whether images and clips are fetched. Where they are not, each counts as loaded. */
  readonly loadsMedia: boolean;
  /** Whether anything is laid out and painted. Where nothing is, a transition is a cut. */
  readonly paints: boolean;
  /** Calls `onEnd` when the animation has finished or is cancelled, or at once if there is none. */
  animate(
    element: Element,
    frames: Frames | null,
    timing: KeyframeAnimationOptions,
    onEnd?: () => void,
  ): Animation | undefined;
  /** The keyframes that would be played. It throws if they or the timing are invalid. */
  parseKeyframes(frames: Frames | null, timing?: EffectTiming): Keyframe[] | undefined;
  rectOf(element: Element): DOMRect | undefined;
  styleOf(element: Element): CSSStyleDeclaration | undefined;
  matchMedia(query: string): MediaQueryList | undefined;
  /** What an observer of the layout reports, or else the values that are `assumed`. */
  observe<T>(start: (subscriber: Subscriber<T>) => TeardownLogic, ...assumed: T[]): Observable<T>;
  /** One promise for all callers, so that those of one frame can all measure before any writes. */
  nextFrame(): Promise<void>;
}

let frame: Promise<void> | undefined;

const BROWSER: Platform = {
  loadsMedia: true,
  paints: true,
  animate(element, frames, timing, onEnd) {
    const animation = element.animate(frames, timing);
    if (onEnd) animation.onfinish = animation.oncancel = () => onEnd();
    return animation;
  },
  parseKeyframes: (frames, timing) => new KeyframeEffect(null, frames, timing).getKeyframes(),
  rectOf: (element) => element.getBoundingClientRect(),
  styleOf: (element) => getComputedStyle(element),
  matchMedia: (query) => matchMedia(query),
  observe: (start) => new Observable(start),
  nextFrame: () =>
    (frame ??= new Promise((resolve) =>
      outsideAngular(() => requestAnimationFrame(() => resolve((frame = undefined)))),
    )),
};

const SIMULATED: Platform = {
  loadsMedia: false,
  paints: false,
  animate: (_element, _frames, _timing, onEnd) => void onEnd?.(),
  parseKeyframes: () => undefined,
  rectOf: () => undefined,
  styleOf: () => undefined,
  // A test may supply one, to try reduced motion.
  matchMedia: (query) => globalThis.matchMedia?.(query),
  observe: (_, ...assumed) =>
    new Observable((subscriber) => assumed.forEach((value) => subscriber.next(value))),
  nextFrame: () => Promise.resolve(),
};

export function platform(): Platform {
  return 'CSSAnimation' in globalThis ? BROWSER : SIMULATED;
}
