/** The element that another is laid out in, through slots and shadow roots. */
export function parentOf(element: Element): Element | undefined {
  return (
    element.assignedSlot ?? element.parentElement ?? (element.parentNode as ShadowRoot | null)?.host
  );
}
