import { unmasked } from 'dissolve-lib/util';

/** The text of some nodes, and the accessible names of their elements without text. */
export function spokenTextOf(nodes: Iterable<Node>): string {
  const read = (node: Node): string => {
    if (!(node instanceof Element)) return node instanceof Text ? node.data : '';
    const silent = unmasked(node).matches('[aria-hidden=true],script,style,option,audio *,video *');
    if (silent || getComputedStyle(node).display === 'none') return '';
    const name = unmasked(node).getAttribute('aria-label') ?? unmasked(node).getAttribute('alt');
    const text = name ?? childrenOf(node).map(read).join('');
    return name || getComputedStyle(node).display !== 'inline' ? ` ${text} ` : text;
  };
  return Array.from(nodes, read).join('').replace(/\s+/g, ' ');
}

/** Includes what is in its shadow root. */
export function childrenOf(element: Element): Node[] {
  const { shadowRoot, childNodes } = unmasked(element);
  return [...(shadowRoot?.childNodes ?? []), ...childNodes];
}
