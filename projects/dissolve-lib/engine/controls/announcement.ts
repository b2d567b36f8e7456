import type { DissolveCause, DissolveLabels } from 'dissolve-lib/core';
import type { Player } from 'dissolve-lib/engine/player';

/**
 * The text for a live region when a slide starts to enter, since a screen reader ignores a new
 * picture. Autoplay is not announced.
 */
export function announcementOf<T>(
  { autoplay, holds, index, items }: Player<T>,
  cause: DissolveCause,
  labels: DissolveLabels,
  content: () => unknown[],
): string {
  if (cause === 'timer' || (cause === 'slides' && autoplay && !holds.has('paused'))) return '';
  const parts = [labels.position(index + 1, items.length), ...content()];
  return parts
    .map((part) => `${part ?? ''}`.trim())
    .filter(Boolean)
    .join(', ');
}
