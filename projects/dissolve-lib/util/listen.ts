import { fromEvent, Subscription } from 'rxjs';

type Listeners = {
  [Type in keyof HTMLElementEventMap]?: (event: HTMLElementEventMap[Type]) => void;
};

/** Adds several listeners, and gives one way to remove them all. */
export function listen(
  target: EventTarget,
  listeners: Listeners,
  options: AddEventListenerOptions = {},
): Subscription {
  const all = new Subscription();
  for (const [type, listener] of Object.entries(listeners)) {
    all.add(fromEvent(target, type, options).subscribe(listener as EventListener));
  }
  return all;
}

/** The same, for several types of event that are all answered alike. */
export function listenToAll(
  target: EventTarget,
  types: readonly string[],
  listener: (event: Event) => void,
  options?: AddEventListenerOptions,
): Subscription {
  return listen(target, Object.fromEntries(types.map((type) => [type, listener])), options);
}
