import { isReplayed, unmasked } from 'dissolve-lib/util';

const FIELDS = 'input,textarea,select,[controls]:not(dissolve-slideshow),[role=slider]';

/** The elements that an event passed on its way up to the host, the innermost first. */
function pathTo(host: Element, event: Event): HTMLElement[] {
  const path = isReplayed(event) ? [event.target, host] : event.composedPath();
  return path
    .slice(0, path.indexOf(host))
    .filter((node) => node instanceof Element) as HTMLElement[];
}

/** Whether an event began in a form field or a scroller, which handles keys and drags itself. */
export function isClaimed(host: Element, event: Event, axis: 'X' | 'Y' = 'X'): boolean {
  return pathTo(host, event).some((element) => {
    const own = unmasked(element);
    const overflows =
      axis === 'X' ? own.scrollWidth > own.clientWidth : own.scrollHeight > own.clientHeight;
    const scrolls = overflows && /auto|scroll/.test(getComputedStyle(element)[`overflow${axis}`]);
    return scrolls || own.isContentEditable || own.matches(FIELDS);
  });
}

/** Whether a press began on an element that its markup declares as draggable. */
export function isDraggable(host: Element, event: PointerEvent): boolean {
  return pathTo(host, event).some((element) => {
    const takesSideways = /^(none|pan-y)/.test(getComputedStyle(element).touchAction);
    const own = unmasked(element);
    return (
      (takesSideways && !own.matches('[data-swipe]')) || own.matches('[draggable=true],.cdk-drag')
    );
  });
}

/** Whether a mouse went down on text that a drag would select. */
export function isOnText(host: Element, event: PointerEvent): boolean {
  const [target] = pathTo(host, event);
  if (event.pointerType !== 'mouse' || !target || unmasked(target).closest('a[href],button'))
    return false;
  if (getComputedStyle(target).userSelect === 'none') return false;
  const { clientX: x, clientY: y } = event;
  const range = new Range();
  return [...unmasked(target).childNodes].some((node) => {
    range.selectNode(node);
    const lines = node instanceof Text ? [...range.getClientRects()] : [];
    // People usually start a selection just outside its first letter.
    return lines.some(
      (line) => x > line.left - 4 && x < line.right + 4 && y >= line.top && y <= line.bottom,
    );
  });
}
