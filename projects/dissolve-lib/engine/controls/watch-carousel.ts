import type { ControllerApi } from 'dissolve-lib/engine/controller';
import {
  type Interaction,
  type InteractionOptions,
  watchInteraction,
} from 'dissolve-lib/engine/interaction';
import type { Swipes } from './swipes';

/** Makes an element take swipes, and suspend autoplay for hover, presses and keyboard focus. */
export function watchCarousel(
  host: HTMLElement,
  controller: ControllerApi,
  swipes: Swipes,
  options: Pick<InteractionOptions, 'pauseOnHover' | 'counts'> & Partial<InteractionOptions>,
): Interaction {
  const interaction = watchInteraction(host, controller, {
    ...options,
    focus: 'pause',
    tapTime: 250,
    onPress: (pressed) => (controller.pressed = pressed),
    onOffscreen: (offscreen) => {
      if (offscreen) swipes.end();
      options.onOffscreen?.(offscreen);
    },
  });
  interaction.watch.add(swipes.watch());
  return interaction;
}
