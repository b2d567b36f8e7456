import type { Preview } from 'dissolve-lib/engine/controller';
import { ScrubbedTransition, type TransitionOptions } from 'dissolve-lib/engine/layers';
import type { SlideLayer } from './slides/slide-layer';

export interface LayerPreview extends Preview {
  readonly parts: readonly [ScrubbedTransition];
}

/** Starts the transition to the next layer, for a drag to scrub. */
export function previewLayer(
  outgoing: HTMLElement,
  incoming: SlideLayer,
  options: TransitionOptions,
): LayerPreview {
  const { width } = outgoing.getBoundingClientRect();
  const { cssText } = outgoing.style;
  // As in any transition, the new layer is the one that takes up space.
  Object.assign(outgoing.style, { position: 'absolute', inset: 0 });
  incoming.setPhase('preview');
  incoming.updateMotion?.();
  const transition = new ScrubbedTransition(outgoing, incoming.element, {
    ...options,
    easing: 'linear',
  });
  const stop = (): void => {
    transition.stop();
    outgoing.style.cssText = cssText;
    incoming.setPhase('hidden');
    // Otherwise its Ken Burns move would run while it is hidden.
    incoming.appearance.set(undefined);
  };
  return { parts: [transition], width, stop };
}
