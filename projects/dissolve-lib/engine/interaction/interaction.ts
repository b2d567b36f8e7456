import { untracked } from '@angular/core';
import type { Subscription } from 'rxjs';
import type { ControllerApi } from 'dissolve-lib/engine/controller';
import {
  focusIn,
  listen,
  nextMicrotask,
  platform,
  REDUCED_MOTION,
  watchMedia,
  watchOffscreen,
} from 'dissolve-lib/util';
import { watchPressState } from './press-state';

/** Where the box and the slideshow differ. Their events promise these differences. */
export interface InteractionOptions {
  /** Keyboard focus pauses until the user presses play, or holds as `'drag'` while it lasts. */
  readonly focus: 'pause' | 'hold';
  /** A shorter press is not reported as a hold, in ms. */
  readonly tapTime: number;
  pauseOnHover(): boolean;
  /** Whether focus, a press or a scroll on this element suspends autoplay. */
  counts(element: Element): boolean;
  onPress?(pressed: boolean): void;
  onOffscreen(offscreen: boolean): void;
}

export interface Interaction {
  readonly watch: Subscription;
  /** Call it when `pauseOnHover` changes. */
  updateHover(): void;
}

/** Suspends autoplay for hover, presses, keyboard focus and reduced motion. */
export function watchInteraction(
  host: HTMLElement,
  controller: ControllerApi,
  { focus, tapTime, pauseOnHover, counts, onPress, onOffscreen }: InteractionOptions,
): Interaction {
  let hasMouse = !!platform().matchMedia('(hover: hover)')?.matches;
  let hovering = false;
  let hasKeyboardFocus = false;

  const updateHover = (held = hovering && untracked(pauseOnHover)): void =>
    controller.hold(host, 'hover', held);
  const setHovering = (value = hasMouse && host.matches(':hover')): void => {
    if (value === hovering) return;
    hovering = value;
    updateHover();
  };
  const readFocus = (): void => {
    // The host itself gets focus after a click or from a removed slide, unless it is a tab stop.
    const focused = watch.closed ? undefined : focusIn(host);
    const isTabStop = focused !== host || host.tabIndex >= 0;
    const byKeyboard = isTabStop && !!focused?.matches(':focus-visible') && counts(focused);
    if (focus === 'hold') controller.hold(host, 'drag', byKeyboard);
    else if (byKeyboard && !hasKeyboardFocus) controller.pause();
    hasKeyboardFocus = !!focused && (byKeyboard || hasKeyboardFocus);
  };
  // Focus also moves while Angular renders, and a hold must not send its event in the middle of that.
  const readFocusSoon = (): unknown => nextMicrotask().then(readFocus);
  const onFocus = focus === 'hold' ? readFocusSoon : readFocus;

  const watch = listen(host, {
    focusin: onFocus,
    // Nothing has focus between `focusout` and `focusin`, which must not count as leaving.
    focusout: ({ relatedTarget }) => host.contains(relatedTarget as Node) || readFocusSoon(),
    // Touch has no real hover, and would pause for ever.
    pointerenter: ({ pointerType }) => setHovering((hasMouse = pointerType === 'mouse')),
    pointerleave: () => setHovering(false),
  });
  watch.add(controller.hoverEnds.subscribe(() => updateHover(false)));
  watch.add(listen(document, { pointerover: () => hovering && setHovering() }));
  watch.add(
    watchPressState(host, counts, tapTime, (active, sustained) => {
      if (watch.closed) return;
      onPress?.(active);
      controller.hold(watch, 'drag', sustained);
    }),
  );
  watch.add(
    watchOffscreen(host).subscribe((offscreen) => {
      // No events arrive before hydration, or while the router has the page detached.
      setHovering();
      onFocus();
      onOffscreen(offscreen);
    }),
  );
  watch.add(
    watchMedia(REDUCED_MOTION).subscribe((reduced) => controller.setReducedMotion(reduced)),
  );
  // A service outlives its box. The wait keeps its events out of change detection.
  watch.add(async () => {
    await readFocusSoon();
    onPress?.(false);
    controller.hold(watch, 'drag', false);
    setHovering(false);
  });
  return { watch, updateHover };
}
