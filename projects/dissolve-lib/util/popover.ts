export function hasOpenPopover(element: Element): boolean {
  // A browser without popovers throws on the selector.
  return 'popover' in element && !!element.querySelector(':popover-open');
}
