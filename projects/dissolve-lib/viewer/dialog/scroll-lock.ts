/** Keeps the page from scrolling until the returned function is called. Nothing in it shifts. */
export function lockScroll(): () => void {
  const root = document.documentElement;
  const hasScrollbar = innerWidth > root.clientWidth;
  // The window takes its overflow from the body if the root sets none. Setting it on the root then
  // would make the body a scroller of its own, and unstick what is sticky.
  const scroller = getComputedStyle(root).overflow === 'visible' ? document.body : root;
  const undo = [override(scroller, 'overflow', 'hidden')];
  if (hasScrollbar) {
    const canKeepRoom = CSS.supports('scrollbar-gutter', 'stable');
    undo.push(
      canKeepRoom
        ? override(root, 'scrollbar-gutter', 'stable')
        : override(scroller, 'overflow', 'scroll'),
    );
  }
  return () => undo.reverse().forEach((step) => step());
}

function override({ style }: HTMLElement, property: string, value: string): () => void {
  const before = style.getPropertyValue(property);
  const priority = style.getPropertyPriority(property);
  style.setProperty(property, value, 'important');
  return () => style.setProperty(property, before, priority);
}
