/** Puts a `<style>` into the page that a server is rendering, unless it is there already. */
export function addServerStyle(
  page: Document,
  css: string,
  attributes: { nonce: string | null; media?: string },
): void {
  const present = Array.from(page.head.querySelectorAll('style'));
  if (present.some((style) => style.textContent === css)) return;

  const style = page.createElement('style');
  style.textContent = css;
  for (const [name, value] of Object.entries(attributes)) {
    if (value) style.setAttribute(name, value);
  }
  page.head.appendChild(style);
}
