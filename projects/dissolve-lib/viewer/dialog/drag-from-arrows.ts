import type { Subscription } from 'rxjs';
import { listen, preventFling } from 'dissolve-lib/util';

const ARROWS = '.dissolve-viewer-previous,.dissolve-viewer-next';
/** A finger that moves further than this makes no tap, in px. */
const TAP_DISTANCE = 16;

/** The arrows lie over the slides but outside them. This hands the slides a drag that starts on one. */
export function watchDragFromArrows(dialog: HTMLElement, slides: HTMLElement): Subscription {
  let down: PointerEvent | undefined;
  let isHandedOver = false;
  const watch = listen(dialog, {
    pointerdown: (event) => {
      if (!event.isTrusted) return;
      down = (event.target as Element).closest(ARROWS) ? event : undefined;
      isHandedOver = false;
    },
    pointermove: ({ pointerId, buttons, clientX, clientY }) => {
      if (pointerId !== down?.pointerId || !buttons || isHandedOver) return;
      if (Math.hypot(clientX - down.clientX, clientY - down.clientY) < TAP_DISTANCE) return;
      isHandedOver = true;
      slides.dispatchEvent(new PointerEvent('pointerdown', down));
      slides.setPointerCapture(pointerId);
    },
  });
  watch.add(preventFling(dialog, () => isHandedOver));
  return watch;
}
