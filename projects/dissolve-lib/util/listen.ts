import { fromEvent, Subscription } from 'rxjs';

type Listeners = {
  [Type in keyof HTMLElementEventMap]?: (event: HTMLElementEventMap[Type]) => void;
};

/** Adds several listeners. Unsubscribing removes them all. */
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

/** The same, with one listener for several event types. */
export function listenToAll(
  target: EventTarget,
  types: readonly string[],
  listener: (event: Event) => void,
  options?: AddEventListenerOptions,
): Subscription {
  return listen(target, Object.fromEntries(types.map((type) => [type, listener])), options);
}
