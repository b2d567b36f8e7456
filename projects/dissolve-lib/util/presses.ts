import type { Subscription } from 'rxjs';
import { listen } from './listen';

/** A pointer that moves fewer px than this is a tap or a click. After that, a drag has an axis. */
export const DRAG_THRESHOLD = 10;

/** Cancels a pointer's click. One from a keyboard or a screen reader has no `detail`, and passes. */
export function swallowClick(event: MouseEvent): void {
  if (!event.detail) return;
  event.preventDefault();
  event.stopImmediatePropagation();
}

/** Keeps a drag of ours from ending in a fling, after which Chromium ignores the next tap. */
export function preventFling(element: HTMLElement, isDragging: () => boolean): Subscription {
  // A second finger makes it the browser's pinch.
  const touchmove = (event: TouchEvent): unknown =>
    isDragging() && event.touches.length === 1 && event.cancelable && event.preventDefault();
  return listen(element, { touchmove }, { passive: false });
}

/**
 * Reports the target when the first finger, pen or mouse button goes down, and `undefined` when the
 * last is lifted. A finger that scrolls loses its pointer events, so touch events count too.
 */
export function watchPressed(
  element: HTMLElement,
  onChange: (pressed: Element | undefined) => void,
): Subscription {
  const pointers = new Set<number>();
  let touches = 0;
  let pressed = false;
  /** Listens on the window for the release, but only during a press. */
  let endWatch: Subscription | undefined;

  const update = (target?: EventTarget | null): void => {
    if (pressed === pointers.size + touches > 0) return;
    pressed = !pressed;
    endWatch?.unsubscribe();
    if (pressed) endWatch = watchEnds();
    onChange(pressed ? (target as Element) : undefined);
  };
  const lift = ({ pointerId }: PointerEvent): void => {
    pointers.delete(pointerId);
    update();
  };
  const countTouches = (event: TouchEvent): void => {
    touches = [...event.touches].filter(({ target }) => element.contains(target as Node)).length;
    update(event.target);
  };
  const liftAll = (): void => {
    pointers.clear();
    touches = 0;
    update();
  };
  const watchEnds = (): Subscription =>
    listen(
      window,
      {
        pointerup: lift,
        // A mouse's pointer is cancelled when it starts to drag something, which `dragend` ends.
        pointercancel: (event) => event.pointerType !== 'mouse' && lift(event),
        pointermove: (event) => !event.buttons && lift(event),
        dragend: liftAll,
        contextmenu: liftAll,
        blur: ({ target }) => target === window && liftAll(),
      },
      { capture: true },
    );

  const watch = listen(
    element,
    {
      pointerdown: ({ pointerId, button, target }) => {
        if (!button) pointers.add(pointerId);
        update(target);
      },
      touchstart: (event) => {
        // `touchend` fires on the element where the touch began, even after that is removed.
        for (const type of ['touchend', 'touchcancel']) {
          event.target!.addEventListener(type, countTouches as EventListener, { passive: true });
        }
        countTouches(event);
      },
    },
    { capture: true, passive: true },
  );
  watch.add(liftAll);
  return watch;
}
