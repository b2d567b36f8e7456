import { parentOf, unmasked } from './elements';
import { isRealBrowser, onAbort } from './timing';

/** Images further than this from the viewport are not fetched yet, in px. Chromium uses the same. */
const NEAR = 1250;

/** Whether an element is far outside the viewport. One that is not displayed is not. */
export function isFarOffscreen(element: Element, margin = NEAR): boolean {
  if (!isRealBrowser()) return false;
  const { top, bottom, left, right } = element.getBoundingClientRect();
  return Math.max(top - innerHeight, -bottom, left - innerWidth, -right) > margin;
}

/** `false` under an ancestor with `display: none`, as in a closed tab. */
export function isDisplayed(element: Element): boolean {
  if (!isRealBrowser() || unmasked(element).getClientRects().length) return true;
  return getComputedStyle(element).display === 'contents' && isDisplayed(parentOf(element)!);
}

/** Whether a browser would load a lazy image in this place. */
export function isNearViewport(element: Element): boolean {
  return isDisplayed(element) && !isFarOffscreen(element);
}

/** Calls back once an element is displayed near the screen. With `isNear`, that is at once. */
export function whenNearViewport(
  element: Element,
  signal: AbortSignal,
  onNear: () => void,
  isNear = isNearViewport(element),
): void {
  if (isNear) return onNear();
  const margins = { rootMargin: `${NEAR}px`, scrollMargin: `${NEAR}px` };
  const observer = new IntersectionObserver((entries) => {
    if (!entries.some(({ isIntersecting }) => isIntersecting)) return;
    observer.disconnect();
    onNear();
  }, margins);
  observer.observe(element);
  onAbort(signal, () => observer.disconnect());
}
