import type { Subscription } from 'rxjs';
import type { Point } from 'dissolve-lib/core';
import { isPagePinched, listen } from 'dissolve-lib/util';
import type { Gestures } from './gestures';

/** What has a use of its own for a press. */
const INTERACTIVE = 'a,button,input,select,textarea,label,audio,video,[contenteditable]';

/** Feeds the presses on a slideshow to its gestures. `toBox` takes an event to a point of the box. */
export function watchPointers(
  host: HTMLElement,
  gestures: Gestures,
  toBox: (event: MouseEvent) => Point,
): Subscription {
  const isOurs = (): boolean => gestures.phase === 'panning' || gestures.phase === 'pinching';
  /** Whether the last press became a pan or a pinch, so that its click means nothing. */
  let moved = false;
  let lifts: Subscription | undefined;

  const lift = (event: PointerEvent): void => {
    gestures.up(event.pointerId, event.timeStamp, event.type !== 'pointerup');
    if (gestures.phase === 'idle') lifts?.unsubscribe();
  };
  const watch = listen(
    host,
    {
      pointerdown: (event) => {
        const point = toBox(event);
        if (gestures.phase === 'idle') moved = false;
        if (event.button || host.contains((event.target as Element).closest(INTERACTIVE))) return;
        // Fingers on a page that has been pinched are the browser's.
        if (event.pointerType === 'touch' && isPagePinched()) return;
        gestures.down(event.pointerId, point, event.timeStamp);
        // A mouse may be let go anywhere.
        if (!lifts || lifts.closed)
          lifts = listen(window, { pointerup: lift, pointercancel: lift }, { capture: true });
      },
      pointermove: (event) => {
        if (gestures.phase === 'idle') return;
        // A context menu keeps the end of a press from the page.
        if (!event.buttons) return lift(event);
        gestures.move(event.pointerId, toBox(event), event.timeStamp);
        if (!isOurs()) return;
        moved = true;
        if (event.pointerType === 'mouse') host.setPointerCapture(event.pointerId);
      },
      // Otherwise two fingers that also move up or down would scroll the page.
      touchmove: (event) => isOurs() && event.cancelable && event.preventDefault(),
      dragstart: (event) => gestures.phase !== 'idle' && event.preventDefault(),
      // A double click or a pan would select the picture.
      mousedown: (event) => event.detail > 1 && gestures.phase !== 'idle' && event.preventDefault(),
      selectstart: (event) => isOurs() && event.preventDefault(),
      click: (event) => {
        if (!moved || !event.detail) return;
        event.preventDefault();
        event.stopImmediatePropagation();
      },
    },
    { capture: true, passive: false },
  );
  watch.add(() => lifts?.unsubscribe());
  return watch;
}
