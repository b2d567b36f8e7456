let sheet: CSSStyleSheet | undefined;
const added = new Set<string>();

/** Adds a rule to the page, once. A constructed stylesheet passes any content security policy. */
export function addGlobalRule(rule: string): void {
  if (!globalThis.document?.adoptedStyleSheets) return;
  sheet ??= new CSSStyleSheet();
  if (!added.has(rule)) sheet.insertRule(rule);
  added.add(rule);
  if (!document.adoptedStyleSheets.includes(sheet)) document.adoptedStyleSheets.push(sheet);
}
