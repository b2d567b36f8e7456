import type { Location, PopStateEvent } from '@angular/common';
import { fromEvent, type Subject } from 'rxjs';

/**
 * Hides from Angular the `popstate` events that `isOurs` claims, until the returned function is
 * called.
 *
 * This uses a private field of Angular's. The router answers even an event that keeps the URL, with
 * a navigation and a scroll to the top. It has listened since the app started, and a window calls
 * its listeners in that order, capturing or not. If the field goes, the viewer still closes on
 * Back, and the test apps report it.
 */
export function filterPopState(angular: Location, isOurs: () => boolean): () => void {
  const events = Reflect.get(angular, '_subject') as Subject<PopStateEvent> | undefined;
  if (typeof events?.next !== 'function') {
    const watch = fromEvent(window, 'popstate').subscribe(isOurs);
    return () => watch.unsubscribe();
  }
  const next = events.next.bind(events);
  events.next = (event) => (event.type === 'popstate' && isOurs() ? undefined : next(event));
  return () => Reflect.deleteProperty(events, 'next');
}
