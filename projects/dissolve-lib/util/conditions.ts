import { fromEvent, map, type Observable, of, startWith, type Subscription } from 'rxjs';
import { platform } from './platform';

// Each emits its current value, then every change.

/** An element in a collapsed panel or the next tab touches the clip's edge, which "intersects" at 0. */
const MIN_VISIBLE_RATIO = 1e-5;

export function watchMedia(query: string): Observable<boolean> {
  const list = platform().matchMedia(query);
  return list ? watch(list, 'change', () => list.matches) : of(false);
}

export function watchTabHidden(): Observable<boolean> {
  return watch(document, 'visibilitychange', () => document.visibilityState === 'hidden');
}

/** Sets `data-page-pinched` on an element while the user has pinch-zoomed the page. */
export function markPagePinched(element: Element): Subscription {
  const viewport = window.visualViewport;
  return (viewport ? watch(viewport, 'resize', isPagePinched) : of(false)).subscribe((pinched) =>
    element.toggleAttribute('data-page-pinched', pinched),
  );
}

export function isPagePinched(): boolean {
  return (window.visualViewport?.scale ?? 1) > 1.01;
}

/** Scrolled or clipped out of view, or not displayed. The first value comes with the next frame. */
export function watchOffscreen(element: Element): Observable<boolean> {
  return platform().observe<boolean>((subscriber) => {
    const observer = new IntersectionObserver(
      (entries) => subscriber.next(entries.at(-1)!.intersectionRatio < MIN_VISIBLE_RATIO),
      { threshold: MIN_VISIBLE_RATIO },
    );
    observer.observe(element);
    return () => observer.disconnect();
  }, false);
}

function watch(target: EventTarget, event: string, read: () => boolean): Observable<boolean> {
  return fromEvent(target, event).pipe(startWith(null), map(read));
}
