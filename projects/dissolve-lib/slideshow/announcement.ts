import type { SlideLayer } from './slides/slide-layer';

/**
 * What a screen reader is to say for a slide that was asked for. A live region is silent about a
 * change that holds no text, such as a new picture, so this is put into a hidden line of text.
 */
export function announcementOf(layer: SlideLayer, position: string): string {
  return [position, ...layer.words()]
    .map((part) => `${part ?? ''}`.trim())
    .filter(Boolean)
    .join(', ');
}
