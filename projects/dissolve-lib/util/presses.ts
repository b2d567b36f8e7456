import type { Subscription } from 'rxjs';
import { listen } from './listen';

/**
 * Tells when the first finger, pen or mouse button goes down on an element, and when the last is
 * lifted. A finger that scrolls loses its pointer events, so its touch events count too.
 */
export function watchPressed(
  element: HTMLElement,
  onChange: (pressed: boolean) => void,
): Subscription {
  const pointers = new Set<number>();
  let touches = 0;
  let pressed = false;
  /** Listens to the whole window, but only while there is a press to see the end of. */
  let endWatch: Subscription | undefined;

  const update = (): void => {
    if (pressed === pointers.size + touches > 0) return;
    pressed = !pressed;
    endWatch?.unsubscribe();
    if (pressed) endWatch = watchEnds();
    onChange(pressed);
  };
  const lift = ({ pointerId }: PointerEvent): void => {
    pointers.delete(pointerId);
    update();
  };
  const countTouches = (event: TouchEvent): void => {
    touches = [...event.touches].filter(({ target }) => element.contains(target as Node)).length;
    update();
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
      pointerdown: ({ pointerId, button }) => {
        if (!button) pointers.add(pointerId);
        update();
      },
      touchstart: (event) => {
        // A touch's end goes to the element on which it began, even once that has left the page.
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

/** Cancels a pointer's click. One from a keyboard or a screen reader has no `detail`, and passes. */
export function swallowClick(event: MouseEvent): void {
  if (!event.detail) return;
  event.preventDefault();
  event.stopImmediatePropagation();
}

/** A pointer that moves fewer px than this is a tap or a click. After that, a drag has an axis. */
export const DRAG_THRESHOLD = 10;
