import { parentOf, unmasked } from './elements';
import { platform } from './platform';
import { onAbort } from './timing';

/** Images further than this from the viewport are not fetched yet, in px. Chromium uses the same. */
const NEAR = 1250;

/** Whether an element is far outside the viewport. One that is not displayed is not. */
export function isFarOffscreen(element: Element, margin = NEAR): boolean {
  const rect = platform().rectOf(element);
  if (!rect) return false;
  return (
    Math.max(rect.top - innerHeight, -rect.bottom, rect.left - innerWidth, -rect.right) > margin
  );
}

/** `false` under an ancestor with `display: none`, as in a closed tab. */
export function isDisplayed(element: Element): boolean {
  if (!platform().paints || unmasked(element).getClientRects().length) return true;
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
