import type { Subscription } from 'rxjs';
import type { HoldReason } from 'dissolve-lib/core';
import {
  focusIn,
  listen,
  nextMicrotask,
  REDUCED_MOTION,
  watchMedia,
  watchOffscreen,
  watchPressed,
} from 'dissolve-lib/util';
import type { Box } from './box';
import type { TrackRenderer } from './track-renderer';

/** Has a service stand still while the visitor is using a box, or cannot see it. */
export function watchVisitor(box: Box, sight: TrackRenderer, pauseOnHover: boolean): Subscription {
  const { element } = box;
  const using = { pressed: false, focused: false, hovered: false };
  const hold = (reason: Exclude<HoldReason, 'paused'>, held: boolean): void =>
    sight.holds.set(using, reason, held);
  const note = (change: Partial<typeof using>): void => {
    Object.assign(using, change);
    hold('drag', using.pressed || using.focused);
    hold('hover', using.hovered && pauseOnHover);
  };
  const readFocus = (): void => {
    const focused = focusIn(element);
    if (!watch.closed)
      note({ focused: sight.isInTrack(focused) && focused!.matches(':focus-visible') });
  };
  // Later, since the focus also leaves an element that Angular takes away in a check.
  const onFocus = (): unknown => nextMicrotask().then(readFocus);
  let pressTarget: EventTarget | null = null;

  const watch = listen(element, {
    focusin: onFocus,
    focusout: onFocus,
    // A finger never leaves, so its hover would last for ever.
    pointerenter: ({ pointerType }) => note({ hovered: pointerType === 'mouse' }),
    pointerleave: () => note({ hovered: false }),
  });
  watch.add(
    listen(element, { pointerdown: ({ target }) => (pressTarget = target) }, { capture: true }),
  );
  watch.add(
    watchPressed(element, (pressed) => {
      if (!watch.closed) note({ pressed: pressed && sight.isInTrack(pressTarget as Node | null) });
    }),
  );
  watch.add(
    watchOffscreen(element).subscribe((offscreen) => {
      // What the visitor did before hydration has sent no event.
      const hasMouse = globalThis.matchMedia?.('(hover: hover)').matches;
      if (hasMouse) note({ hovered: element.matches(':hover') });
      onFocus();
      box.onScreen = !offscreen;
      sight.noteScreen();
    }),
  );
  watch.add(watchMedia(REDUCED_MOTION).subscribe((reduced) => sight.noteMotion(reduced)));
  // Later, since it ends in a check, which the app's listeners must not disturb.
  watch.add(() =>
    nextMicrotask().then(() => note({ pressed: false, focused: false, hovered: false })),
  );
  return watch;
}
