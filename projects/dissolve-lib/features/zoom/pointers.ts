import type { Subscription } from 'rxjs';
import type { Point } from 'dissolve-lib/core';
import { isPagePinched, listen, swallowClick } from 'dissolve-lib/util';
import type { Gestures } from './gestures';

/** Elements that handle presses themselves. */
const INTERACTIVE = 'a,button,input,select,textarea,label,audio,video,[contenteditable]';

/** Passes a slideshow's pointer events to its gestures. `toBox` converts to the box's coordinates. */
export function watchPointers(
  host: HTMLElement,
  gestures: Gestures,
  toBox: (event: MouseEvent) => Point,
): Subscription {
  const isOurs = (): boolean => gestures.phase === 'panning' || gestures.phase === 'pinching';
  /** Whether the last press became a pan or a pinch, so that its click is ignored. */
  let moved = false;
  let releaseWatch: Subscription | undefined;

  const release = (event: PointerEvent): void => {
    gestures.up(event.pointerId, event.timeStamp, event.type !== 'pointerup');
    if (gestures.phase === 'idle') releaseWatch?.unsubscribe();
  };
  const releases = { pointerup: release, pointercancel: release };
  const watch = listen(
    host,
    {
      pointerdown: (event) => {
        const point = toBox(event);
        if (gestures.phase === 'idle') moved = false;
        if (event.button || host.contains((event.target as Element).closest(INTERACTIVE))) return;
        // Leave touches to the browser while the page itself is zoomed.
        if (event.pointerType === 'touch' && isPagePinched()) return;
        gestures.down(event.pointerId, point, event.timeStamp);
        // A mouse may be released outside the slideshow.
        if (!releaseWatch || releaseWatch.closed)
          releaseWatch = listen(window, releases, { capture: true });
      },
      pointermove: (event) => {
        if (gestures.phase === 'idle') return;
        // A context menu swallows the `pointerup`.
        if (!event.buttons) return release(event);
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
      click: (event) => moved && swallowClick(event),
    },
    { capture: true, passive: false },
  );
  watch.add(() => releaseWatch?.unsubscribe());
  return watch;
}
