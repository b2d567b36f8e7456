/** Keeps the page from scrolling until the returned function is called, with no layout shift. */
export function lockScroll(): () => void {
  const root = document.documentElement;
  const hasScrollbar = innerWidth > root.clientWidth;
  const keepsRoom = hasScrollbar && CSS.supports('scrollbar-gutter', 'stable');
  // The window takes its overflow from the body if the root sets none. Setting it on the root then
  // would make the body a scroller of its own, and unstick what is sticky.
  const scroller = getComputedStyle(root).overflow === 'visible' ? document.body : root;
  // Longhands, since the shorthand reads as empty where the app has set only one of them.
  const undo = [
    override(scroller, 'overflow-x', 'hidden'),
    override(scroller, 'overflow-y', hasScrollbar && !keepsRoom ? 'scroll' : 'hidden'),
    ...(keepsRoom ? [override(root, 'scrollbar-gutter', 'stable')] : []),
  ];
  return () => undo.reverse().forEach((step) => step());
}

function override(element: HTMLElement, property: string, value: string): () => void {
  const { style } = element;
  const before = style.getPropertyValue(property);
  const priority = style.getPropertyPriority(property);
  style.setProperty(property, value, 'important');
  return () => {
    // Leave a value that someone else has set meanwhile.
    if (style.getPropertyPriority(property)) style.setProperty(property, before, priority);
    if (element.getAttribute('style') === '') element.removeAttribute('style');
  };
}
