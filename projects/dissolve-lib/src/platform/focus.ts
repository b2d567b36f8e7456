/** Whether the focus is on an element or inside it, in the page or in a shadow root. */
export function hasFocus(element: Element | undefined): boolean {
  const root = element?.getRootNode?.() as Document | undefined;
  return !!root?.activeElement && element!.contains(root.activeElement);
}

/** Takes the focus out of a part that is about to go, before it falls to the page. */
export function keepFocus(host: HTMLElement, leaving: Element | undefined): void {
  if (hasFocus(leaving)) host.focus({ preventScroll: true });
}

/** Whether an event began in something that has its own use for arrow keys and drags. */
export function isInField(event: Event): boolean {
  const target = event.composedPath()[0] as HTMLElement;
  const fields = 'input,textarea,select,[controls],[role=slider]';
  return target.isContentEditable || !!target.closest(fields);
}
