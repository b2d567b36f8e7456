import { unmasked } from './elements';

/** The element that has the focus, if it is this one or inside it, in the page or a shadow root. */
export function focusIn(element: Element | undefined): Element | undefined {
  const active =
    element && (unmasked(element).getRootNode?.() as Document | undefined)?.activeElement;
  return active && unmasked(element!).contains(active) ? active : undefined;
}

/** Focuses the button of a slide in a toolbar, if it is rendered. */
export function focusButtonOf(index: number, toolbar: Element): void {
  toolbar.querySelector<HTMLElement>(`[data-index="${index}"]`)?.focus({ preventScroll: true });
}

/** Moves focus from an element that is about to be removed to `host`, or it would go to the body. */
export function moveFocusOut(host: HTMLElement, leaving: Element | undefined): void {
  if (!focusIn(leaving)) return;
  if (host.tabIndex < 0) host.tabIndex = -1;
  host.focus({ preventScroll: true });
}
