import type { Subscription } from 'rxjs';
import {
  REDUCED_MOTION,
  watchMedia,
  watchOffscreen,
  watchTabHidden,
} from '../../platform/conditions';
import { listen } from '../../platform/listen';
import type { Step } from '../../playback/order';
import { hasFocus, isInField } from '../../platform/focus';
import type { LayerStage } from '../layer-stage';

/** Lets the visitor's keys, focus, pointer, tab and settings steer and hold a show. */
export function watchVisitor<T>(
  host: HTMLElement,
  stage: LayerStage<T>,
  onHover: (hovering: boolean) => void,
): Subscription {
  const { player } = stage;
  const keys: Record<string, (() => void) | undefined> = {
    ArrowLeft: () => player.go(stage.sideOf(-1) as Step, 'keyboard'),
    ArrowRight: () => player.go(stage.sideOf(1) as Step, 'keyboard'),
    Home: () => player.goTo(0, 'keyboard'),
    End: () => player.goTo(Infinity, 'keyboard'),
  };
  let focusInside = hasFocus(host);

  const watch = listen(host, {
    keydown(event) {
      const action = player.items.length > 1 && keys[event.key];
      const modified = event.altKey || event.ctrlKey || event.metaKey || event.shiftKey;
      if (!action || modified || event.defaultPrevented || isInField(event)) return;
      event.preventDefault();
      action();
    },
    focusin({ target }) {
      const byKeyboard = target !== host || host.tabIndex >= 0;
      if (!focusInside && byKeyboard && (target as Element).matches(':focus-visible')) {
        player.hold('paused', true);
      }
      focusInside = true;
    },
    // When the window loses the focus, the element keeps it, and coming back is no entering.
    focusout: ({ relatedTarget }) =>
      (focusInside = hasFocus(host) || host.contains(relatedTarget as Node | null)),
    // A finger never leaves, so its hover would last for ever.
    pointerenter: ({ pointerType }) => onHover(pointerType === 'mouse'),
    pointerleave: () => onHover(false),
  });

  watch.add(watchTabHidden().subscribe((hidden) => player.hold('hidden', hidden)));
  watch.add(watchOffscreen(host).subscribe((offscreen) => player.hold('offscreen', offscreen)));
  watch.add(
    watchMedia(REDUCED_MOTION).subscribe((reduced) => {
      stage.calm = reduced;
      if (reduced) player.hold('paused', true);
    }),
  );
  return watch;
}
