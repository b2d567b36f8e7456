import type { Subscription } from 'rxjs';
import { Countdown, focusIn, listen, swallowClick } from 'dissolve-lib/util';

/** In ms. */
const IDLE_AFTER = 3000;

/** Sets `data-still` on an element while there has been no input in it for a while. */
export function markIdle(host: HTMLElement): Subscription {
  const countdown = new Countdown(() => {
    const hasKeyboardFocus = focusIn(host) !== host && !!focusIn(host)?.matches(':focus-visible');
    host.toggleAttribute('data-still', !hasKeyboardFocus);
  });
  const onActivity = (): void => {
    host.removeAttribute('data-still');
    countdown.reset(IDLE_AFTER);
    countdown.run();
  };
  /** Whether the current press began on a hidden control. */
  let pressedHiddenControl = false;
  const watch = listen(
    host,
    {
      pointerdown: ({ target }) => {
        pressedHiddenControl =
          host.hasAttribute('data-still') && isHiddenControl(target as Element, host);
        onActivity();
      },
      click: (event) => pressedHiddenControl && swallowClick(event),
      pointermove: onActivity,
      keydown: onActivity,
      focusin: onActivity,
      focusout: onActivity,
    },
    { capture: true },
  );
  watch.add(() => {
    onActivity();
    countdown.reset();
  });
  onActivity();
  return watch;
}

/** Uses computed styles, so it also covers the app's own buttons that `data-still` hides. */
function isHiddenControl(target: Element, host: Element): boolean {
  for (let at = target.closest('button,a'); at && at !== host; at = at.parentElement) {
    if (Number(getComputedStyle(at).opacity) < 0.5) return true;
  }
  return false;
}
