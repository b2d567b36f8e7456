/** Screen pixels per CSS pixel of an element, under any ancestor's `scale()` or `zoom`. */
export function scaleOf(element: HTMLElement): number {
  const { width } = element.getBoundingClientRect();
  // `offsetWidth` is rounded, which must not count as a scale.
  return Math.abs(width - element.offsetWidth) < 1 ? 1 : width / element.offsetWidth || 1;
}
