import { unmasked } from './elements';

export function hasOpenPopover(element: Element): boolean {
  // A browser without popovers throws on the selector.
  return 'popover' in element && !!unmasked(element).querySelector(':popover-open');
}
