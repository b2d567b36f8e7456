import type { Location, PopStateEvent } from '@angular/common';
import { fromEvent, type Subject } from 'rxjs';

/**
 * Keeps the steps of the history that `isOurs` claims from Angular, until the returned function is called.
 *
 * This is the library's one use of a private field of Angular's. The router answers even a step that
 * leaves the address as it is, with a navigation and a scroll to the top. It has listened since the app
 * started, and a window calls its listeners in that order, capturing or not. Should the field go, the
 * viewer still closes on Back, and the trial apps' test says so.
 */
export function screenPops(angular: Location, isOurs: () => boolean): () => void {
  const pops = Reflect.get(angular, '_subject') as Subject<PopStateEvent> | undefined;
  if (typeof pops?.next !== 'function') {
    const watch = fromEvent(window, 'popstate').subscribe(isOurs);
    return () => watch.unsubscribe();
  }
  const next = pops.next.bind(pops);
  pops.next = (event) => (event.type === 'popstate' && isOurs() ? undefined : next(event));
  return () => Reflect.deleteProperty(pops, 'next');
}
