import type { Subscription } from 'rxjs';
import { listen } from '../../platform/listen';
import { isInField } from '../../platform/focus';

export interface SwipeListener {
  /** The pointer is so many px to the right of where it went down. */
  move(offset: number): void;
  /** It was lifted after a swipe to the right (1) or the left (-1), or after none (0). */
  end(heading: number): void;
}

/** A pointer that has gone less far is tapping or clicking, in px. */
const SLOP = 10;
/** A drag that is shorter is taken back, in px. */
const SHORTEST_SWIPE = 40;

/** Tells sideways drags from taps and scrolling, and keeps them from opening a link. */
export function watchSwipes(host: HTMLElement, listener: SwipeListener): Subscription {
  let down: PointerEvent | undefined;
  let dragging = false;
  let swallowClick = false;

  const release = (event: PointerEvent): void => {
    if (event.pointerId !== down?.pointerId) return;
    const offset = event.clientX - down.clientX;
    const swiped = event.type === 'pointerup' && Math.abs(offset) >= SHORTEST_SWIPE;
    if (dragging) listener.end(swiped ? Math.sign(offset) : 0);
    down = undefined;
    dragging = false;
  };

  const listeners = {
    pointerdown(event: PointerEvent): void {
      if (dragging) return;
      const ours = (event.target as Element).closest(host.localName) === host;
      swallowClick = false;
      down = ours && !event.button && !isInField(event) ? event : undefined;
    },
    pointermove(event: PointerEvent): void {
      if (event.pointerId !== down?.pointerId || !event.buttons) return;
      const offset = event.clientX - down.clientX;
      if (!dragging && Math.abs(offset) > Math.max(SLOP, Math.abs(event.clientY - down.clientY))) {
        dragging = swallowClick = true;
        host.setPointerCapture(event.pointerId);
      }
      if (!dragging) return;
      getSelection()?.empty();
      listener.move(offset);
    },
    pointerup: release,
    pointercancel: release,
    dragstart(event: DragEvent): void {
      if (down) event.preventDefault();
    },
    click(event: MouseEvent): void {
      // A click by keyboard has no count of presses.
      if (!swallowClick || !event.detail) return;
      event.preventDefault();
      event.stopPropagation();
    },
  };
  return listen(host, listeners, true);
}
