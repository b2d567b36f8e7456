/** The text of a template slide, and the accessible names of its elements without text. */
export function spokenTextIn(parent: Element): string {
  const read = (node: Node): string => {
    if (!(node instanceof Element)) return node instanceof Text ? node.data : '';
    const silent = node.matches('[aria-hidden=true],script,style,option,audio *,video *');
    if (silent || getComputedStyle(node).display === 'none') return '';
    const name = node.getAttribute('aria-label') ?? node.getAttribute('alt');
    const text = name ?? readChildren(node);
    return name || getComputedStyle(node).display !== 'inline' ? ` ${text} ` : text;
  };
  const readChildren = (node: Element): string =>
    [...(node.shadowRoot?.childNodes ?? []), ...node.childNodes].map(read).join('');
  return readChildren(parent).replace(/\s+/g, ' ');
}
