/** Declaring our cascade layer first gives it the lowest priority, so the app's rules always win. */
export const WEAKEST_LAYER = '@layer dissolve;';

const written = /* @__PURE__ */ new WeakMap<Node, Set<string>>();

/** Puts CSS ahead of all other styles in an element's page or shadow root, once. */
export function addFirstStyle(element: Element, css: string, nonce: string | null): void {
  const page = element.ownerDocument;
  const root = element.getRootNode?.() as ShadowRoot | undefined;
  const parent = root?.mode ? root : page.head;
  const present = written.get(parent) ?? new Set();
  if (present.has(css)) return;
  written.set(parent, present.add(css));

  const style = page.createElement('style');
  style.textContent = css;
  if (nonce) style.setAttribute('nonce', nonce);
  parent.insertBefore(style, parent.firstChild);
}
