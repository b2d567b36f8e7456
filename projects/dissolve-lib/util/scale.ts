/** How many pixels of the screen one of an element's own is, under any `scale()` or `zoom` round it. */
export function scaleOf(element: HTMLElement): number {
  const { width } = element.getBoundingClientRect();
  // Its own width is rounded, which must not count as a scale.
  return Math.abs(width - element.offsetWidth) < 1 ? 1 : width / element.offsetWidth || 1;
}
