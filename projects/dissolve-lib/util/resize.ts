import { Observable } from 'rxjs';

/** Emits before the next paint, and again whenever one of the elements changes its size. */
export function watchSize(...elements: Element[]): Observable<void> {
  return new Observable((subscriber) => {
    if (!globalThis.ResizeObserver) return undefined;
    const observer = new ResizeObserver(() => subscriber.next());
    for (const element of elements) observer.observe(element);
    return () => observer.disconnect();
  });
}
