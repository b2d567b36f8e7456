import { listenToAll } from 'dissolve-lib/util';

/** A press within so many ms and px of another is the second of a double tap. */
const TIME = 500;
const DISTANCE = 40;
/** On a busy page its events come this much later at most, in ms. */
const LONGEST_DELAY = 3000;

const EVENTS = ['pointerdown', 'pointerup', 'mousedown', 'mouseup', 'click', 'dblclick'];

/** A tap has closed the viewer. If it turns out to be a double tap, the rest of it reaches nothing. */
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
      // A click by keyboard has no count of presses.
      if (!swallows || (type === 'click' && !detail)) return;
      event.preventDefault();
      event.stopImmediatePropagation();
    },
    { capture: true },
  );
  setTimeout(() => watch.unsubscribe(), LONGEST_DELAY);
}
