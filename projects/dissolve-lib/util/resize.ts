import type { Observable } from 'rxjs';
import { platform } from './platform';

/** Emits before the next paint, and again whenever one of the elements changes its size. */
export function watchSize(...elements: Element[]): Observable<void> {
  return platform().observe<void>((subscriber) => {
    const observer = new ResizeObserver(() => subscriber.next());
    for (const element of elements) observer.observe(element);
    return () => observer.disconnect();
  });
}
