import { filter, Observable } from 'rxjs';

// These go through zone.js's global rather than `NgZone`, which a service made by `new` lacks.

interface Zone {
  readonly parent: Zone | null;
  getZoneWith(key: string): Zone | null;
  run<R>(work: () => R): R;
}

function angularZone(): Zone | null | undefined {
  return (globalThis as { Zone?: { current: Zone } }).Zone?.current.getZoneWith('isAngularZone');
}

/** Timers and listeners set up in here do not keep the app unstable or run change detection. */
export function outsideAngular<R>(work: () => R): R {
  const outer = angularZone()?.parent;
  return outer ? outer.run(work) : work();
}

/** Makes a callback run in Angular's zone, if that is where this is called. */
export function inCallerZone<T>(callback: (value: T) => void): (value: T) => void {
  const zone = angularZone();
  return zone ? (value) => zone.run(() => callback(value)) : callback;
}

/** Emits in Angular's zone to subscribers that subscribed from it. */
export function inSubscriberZone<T>(source: Observable<T>): Observable<T> {
  return new Observable((subscriber) =>
    source.subscribe({
      next: inCallerZone((value) => subscriber.next(value)),
      complete: () => subscriber.complete(),
    }),
  );
}

/** The events of one type, for an output. */
export function ofType<Event>(
  events: Observable<{ type: string }>,
  type: string,
): Observable<Event> {
  return inSubscriberZone(events.pipe(filter((event) => event.type === type)) as Observable<Event>);
}
