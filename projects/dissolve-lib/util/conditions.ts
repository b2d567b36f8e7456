import { fromEvent, map, Observable, of, startWith, type Subscription } from 'rxjs';

// Each emits its present value, then every change. Where the browser's API is missing, as in
// jsdom, the page counts as in plain view.

/** What lies in a closed panel or the next tab touches the edge of its clip, which counts as 0. */
const SLIVER = 1e-5;

export function watchMedia(query: string): Observable<boolean> {
  const list = globalThis.matchMedia?.(query);
  return list ? watch(list, 'change', () => list.matches) : of(false);
}

export function watchTabHidden(): Observable<boolean> {
  return watch(document, 'visibilitychange', () => document.visibilityState === 'hidden');
}

/** Whether the visitor has pinched the whole page larger. */
export function watchPagePinched(): Observable<boolean> {
  const viewport = globalThis.visualViewport;
  return viewport ? watch(viewport, 'resize', isPagePinched) : of(false);
}

export function isPagePinched(): boolean {
  return (globalThis.visualViewport?.scale ?? 1) > 1.01;
}

/** Scrolled or clipped out of view, or not displayed. The first value comes with the next frame. */
export function watchOffscreen(element: Element): Observable<boolean> {
  if (!globalThis.IntersectionObserver) return of(false);
  return new Observable((subscriber) => {
    const observer = new IntersectionObserver(
      (entries) => subscriber.next(entries.at(-1)!.intersectionRatio < SLIVER),
      { threshold: SLIVER },
    );
    observer.observe(element);
    return () => observer.disconnect();
  });
}

function watch(target: EventTarget, event: string, read: () => boolean): Observable<boolean> {
  return fromEvent(target, event).pipe(startWith(null), map(read));
}

/** Sets `data-page-pinched` on an element while the user has pinch-zoomed the page. */
export function markPagePinched(element: Element): Subscription {
  const viewport = globalThis.visualViewport;
  return (viewport ? watch(viewport, 'resize', isPagePinched) : of(false)).subscribe((pinched) =>
    element.toggleAttribute('data-page-pinched', pinched),
  );
}
