import { platform } from './platform';

/**
 * A field's name hides the member of that name on its form, as in `<input name="children">`. Read
 * the members of any element that may be a form through this.
 */
export function unmasked<N extends Node>(node: N): N {
  if (!platform().paints || !(node instanceof HTMLFormElement)) return node;
  const get = (form: N, name: string | symbol): unknown => {
    const member = Reflect.get(HTMLFormElement.prototype, name, form);
    return typeof member === 'function' ? member.bind(form) : member;
  };
  return new Proxy(node, { get });
}

/** The element that another is laid out in, through slots and shadow roots. */
export function parentOf(element: Element): Element | undefined {
  const { assignedSlot, parentElement, parentNode } = unmasked(element);
  return assignedSlot ?? parentElement ?? (parentNode as ShadowRoot | null)?.host;
}

/** Includes those in an open shadow root. */
export function childElementsOf(element: Element): HTMLElement[] {
  const { shadowRoot, children } = unmasked(element);
  return [...(shadowRoot?.children ?? []), ...children] as HTMLElement[];
}

/** An element and its descendants, open shadow roots included. */
export function elementsIn(root: HTMLElement): HTMLElement[] {
  return [root, ...childElementsOf(root).flatMap(elementsIn)];
}
