import { isRealBrowser, onAbort } from './timing';

/** Images further than this from the viewport are not fetched yet, in px. Chromium uses the same. */
const NEAR = 1250;

/** Whether an element is far outside the viewport. One that is not displayed is not. */
export function isFarOffscreen(element: Element, margin = NEAR): boolean {
  if (!isRealBrowser()) return false;
  const { top, bottom, left, right } = element.getBoundingClientRect();
  return Math.max(top - innerHeight, -bottom, left - innerWidth, -right) > margin;
}

/** Calls back once an element is near the screen, which may be at once. */
export function whenNearViewport(element: Element, signal: AbortSignal, onNear: () => void): void {
  if (!isFarOffscreen(element)) return onNear();
  const margins = { rootMargin: `${NEAR}px`, scrollMargin: `${NEAR}px` };
  const observer = new IntersectionObserver((entries) => {
    if (!entries.some(({ isIntersecting }) => isIntersecting)) return;
    observer.disconnect();
    onNear();
  }, margins);
  observer.observe(element);
  onAbort(signal, () => observer.disconnect());
}
