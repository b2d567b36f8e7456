/** The side that a step forward (1) or back (-1) leads to: 1 is the right, -1 the left. */
export function sideOf(element: Element, step: number): 1 | -1 {
  const mirrored = getComputedStyle(element).direction === 'rtl';
  return step > 0 === mirrored ? -1 : 1;
}
