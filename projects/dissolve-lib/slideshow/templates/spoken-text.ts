/** The text of an app's own slide, and the names of what has no text. */
export function wordsIn(parent: Element): string[] {
  const read = (node: Node): string => {
    if (!(node instanceof Element))
      return node.nodeType === Node.TEXT_NODE ? node.textContent! : '';
    const silent = node.matches('[aria-hidden=true],script,style,option,audio *,video *');
    if (silent || getComputedStyle(node).display === 'none') return '';
    const name = node.getAttribute('aria-label') ?? node.getAttribute('alt');
    const text = name ?? readChildren(node);
    return name || getComputedStyle(node).display !== 'inline' ? ` ${text} ` : text;
  };
  const readChildren = (node: Element): string =>
    Array.from((node.shadowRoot ?? node).childNodes, read).join('') +
    (node.shadowRoot ? Array.from(node.childNodes, read).join('') : '');
  return [readChildren(parent).replace(/\s+/g, ' ')];
}
