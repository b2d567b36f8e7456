/** Puts a `<style>` or a `<script>` into the page that a server is rendering, unless it is there. */
export function addToServerHead(
  page: Document,
  tag: 'style' | 'script',
  text: string,
  attributes: { nonce: string | null; media?: string },
): void {
  const present = Array.from(page.head.querySelectorAll(tag));
  if (present.some((element) => element.textContent === text)) return;

  const element = page.createElement(tag);
  element.textContent = text;
  for (const [name, value] of Object.entries(attributes)) {
    if (value) element.setAttribute(name, value);
  }
  // A script that follows a stylesheet would make the parser wait for that.
  if (tag === 'script') page.head.insertBefore(element, page.head.querySelector('link,style'));
  else page.head.appendChild(element);
}
