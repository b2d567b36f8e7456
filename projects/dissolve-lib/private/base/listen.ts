import { fromEvent, Subscription } from 'rxjs';

type Listeners = {
  [Type in keyof HTMLElementEventMap]?: (event: HTMLElementEventMap[Type]) => void;
};

/** Adds several listeners, and gives one way to remove them all. */
export function listen(target: HTMLElement, listeners: Listeners, capture = false): Subscription {
  const all = new Subscription();
  for (const [type, listener] of Object.entries(listeners)) {
    all.add(fromEvent(target, type, { capture }).subscribe(listener as EventListener));
  }
  return all;
}
