import { listenToAll } from 'dissolve-lib/util';

/** A press within this many ms and px of another is the second of a double tap. */
const TIME = 500;
const DISTANCE = 40;
/** The longest that a busy page is expected to delay its events, in ms. */
const LONGEST_DELAY = 3000;

const EVENTS = ['pointerdown', 'pointerup', 'mousedown', 'mouseup', 'click', 'dblclick'];

/** After a tap has closed the viewer, keeps the second tap of a double tap from reaching the page. */
export function swallowSecondTap(first: MouseEvent): void {
  let swallows = false;
  const watch = listenToAll(
    window,
    EVENTS,
    (event) => {
      const { type, timeStamp, clientX, clientY, detail } = event as MouseEvent;
      if (type === 'pointerdown') {
        const isNear = Math.hypot(clientX - first.clientX, clientY - first.clientY) < DISTANCE;
        swallows = isNear && timeStamp - first.timeStamp < TIME;
      }
      // A click made with the keyboard has a `detail` of 0.
      if (!swallows || (type === 'click' && !detail)) return;
      event.preventDefault();
      event.stopImmediatePropagation();
    },
    { capture: true },
  );
  setTimeout(() => watch.unsubscribe(), LONGEST_DELAY);
}
