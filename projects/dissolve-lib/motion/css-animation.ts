import { Observable } from 'rxjs';
import { checkClasses, checkElement } from './checks';
import { Run } from './run';
import { runningAnimations } from './running';
import { dashed, setTransition } from './set-transition';
import { isCssAnimationSupported } from './transition-events';

/** A class, whose active class is that plus `-active`; or both by name. */
export type AnimationName = string | { readonly name: string; readonly active?: string };

/** Each is called once, in this order, even if the run is stopped early. */
export interface AnimationCallbacks {
  /** Before the first class is added. */
  readonly start?: () => void;
  /** After the active class has been added. */
  readonly active?: () => void;
  /** After both classes have been removed. */
  readonly end?: () => void;
}

/** A running animation. */
export interface AnimationHandle {
  /** Ends it now. Once it has ended this does nothing. */
  stop(): void;
}

/**
 * Adds a class, then its active class once the browser has applied the first, and removes both when
 * the element's own transitions and animations are over. It ends any earlier run on the element.
 *
 * @property style - Sets inline styles, and calls `end` once the transitions that they triggered are over.
 * @property setTransition - Sets an inline transition: a longhand, one CSS property's, or the shorthand.
 * @property isCssAnimationSupported - The same as the export of that name.
 */
export function cssAnimation(
  element: Element,
  name: AnimationName,
  callbacks?: AnimationCallbacks | (() => void) | null,
): AnimationHandle {
  checkElement('cssAnimation', element);
  const [first, second] = classesOf('cssAnimation', name);
  const { start, active, end }: AnimationCallbacks =
    typeof callbacks === 'function' ? { end: callbacks } : (callbacks ?? {});
  let activated = false;

  const run = new Run(element, () => {
    clearTimeout(timeout);
    if (!activated) active?.();
    element.classList.remove(...first, ...second);
    end?.();
  });
  const timeout = setTimeout(() => {
    activated = true;
    // Forces a style recalculation, so that there is something to transition from.
    runningAnimations(element, 0);
    element.classList.add(...second);
    try {
      active?.();
    } finally {
      run.awaitEnd();
    }
  });
  start?.();
  if (run.live) element.classList.add(...first);
  return { stop: () => run.stop() };
}

cssAnimation.style = (
  element: Element & ElementCSSInlineStyle,
  styles: Readonly<Record<string, string | number>>,
  end?: (() => void) | null,
): AnimationHandle => {
  checkElement('cssAnimation.style', element);
  const run = new Run(element, () => end?.());
  for (const [property, value] of Object.entries(styles)) {
    element.style.setProperty(dashed(property), `${value}`);
  }
  run.awaitEnd();
  return { stop: () => run.stop() };
};
cssAnimation.setTransition = setTransition;
cssAnimation.isCssAnimationSupported = isCssAnimationSupported;

/** `cssAnimation` as a cold Observable that emits at the end. Unsubscribing removes the classes. */
export function animateClass(element: Element, name: AnimationName): Observable<void> {
  checkElement('animateClass', element);
  classesOf('animateClass', name);
  return new Observable((subscriber) => {
    const { stop } = cssAnimation(element, name, () => {
      subscriber.next();
      subscriber.complete();
    });
    return stop;
  });
}

function classesOf(caller: string, given: AnimationName): [string[], string[]] {
  const { name, active } =
    given && typeof given === 'object' ? given : { name: given, active: undefined };
  const first = checkClasses(caller, name);
  return [first, checkClasses(caller, active ?? `${first.at(-1)}-active`)];
}
