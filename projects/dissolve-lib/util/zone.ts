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

function runIn<R>(zone: Zone | null | undefined, work: () => R): R {
  return zone ? zone.run(work) : work();
}

/** Timers and listeners set up in here do not keep the app unstable or run change detection. */
export function outsideAngular<R>(work: () => R): R {
  return runIn(angularZone()?.parent, work);
}

/** Emits in Angular's zone to subscribers that subscribed from it. */
export function inSubscriberZone<T>(source: Observable<T>): Observable<T> {
  return new Observable((subscriber) => {
    const zone = angularZone();
    return source.subscribe({
      next: (value) => runIn(zone, () => subscriber.next(value)),
      complete: () => subscriber.complete(),
    });
  });
}

/** The events of one type, for an output. */
export function ofType<Event>(
  events: Observable<{ type: string }>,
  type: string,
): Observable<Event> {
  return inSubscriberZone(events.pipe(filter((event) => event.type === type)) as Observable<Event>);
}
