import type { PictureLayer } from './slides/picture-layer';

/**
 * What a screen reader is to say for a slide that was asked for. A live region is silent about a
 * change that holds no text, such as a new picture, so this is put into a hidden line of text.
 */
export function announcementOf(
  layer: PictureLayer,
  position: string,
  hasTemplate: boolean,
): string {
  const { alt, caption } = layer.slide();
  const parts = hasTemplate ? wordsIn(layer.element) : [alt, caption === alt ? '' : caption];
  return [position, ...parts]
    .map((part) => `${part ?? ''}`.trim())
    .filter(Boolean)
    .join(', ');
}

/** The text of an app's own slide, and the names of what has no text. */
function wordsIn(parent: Element): string[] {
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
