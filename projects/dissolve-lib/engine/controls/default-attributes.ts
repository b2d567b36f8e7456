/** `null` leaves an attribute out. */
export type Attributes = Record<string, string | number | boolean | null>;

/** In a server's HTML it names the attributes that we wrote, so that hydration can tell them from the app's. */
const SERVER_DEFAULTS = 'data-dissolve-defaults';

const written = /* @__PURE__ */ new WeakMap<Element, Record<string, string | null>>();

/**
 * Sets the attributes that the app has not set itself. A host binding would overwrite the app's
 * `[attr.…]`, since Angular evaluates it last.
 */
export function setDefaultAttributes(element: Element, attributes: Attributes): void {
  const ours = written.get(element) ?? takeServerDefaults(element);
  written.set(element, ours);
  for (const [name, wanted] of Object.entries(attributes)) {
    const present = element.getAttribute(name);
    const value = wanted === null ? null : `${wanted}`;
    const isApps = present !== null && present !== ours[name];
    ours[name] = isApps ? null : value;
    if (isApps || value === present) continue;
    if (value === null) element.removeAttribute(name);
    else element.setAttribute(name, value);
  }
  if (typeof ngServerMode !== 'undefined' && ngServerMode) {
    const names = Object.keys(ours).filter((name) => ours[name] !== null);
    element.setAttribute(SERVER_DEFAULTS, names.join(' '));
  }
}

function takeServerDefaults(element: Element): Record<string, string | null> {
  const names = element.getAttribute(SERVER_DEFAULTS)?.match(/\S+/g) ?? [];
  element.removeAttribute(SERVER_DEFAULTS);
  return Object.fromEntries(names.map((name) => [name, element.getAttribute(name)]));
}

/** A default for `aria-label`, which gives way to the app's `aria-labelledby`. */
export function labelFor(element: Element, label: string): string | null {
  return element.hasAttribute('aria-labelledby') ? null : label;
}
