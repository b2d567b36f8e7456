import type { Subscription } from 'rxjs';
import { Countdown, focusIn, listen } from 'dissolve-lib/util';

/** In ms. */
const STILLNESS = 3000;

/** Gives an element the attribute `data-still` while nobody has stirred in it for a while. */
export function markStillness(host: HTMLElement): Subscription {
  const countdown = new Countdown(() => {
    const underKeyboard = focusIn(host) !== host && !!focusIn(host)?.matches(':focus-visible');
    host.toggleAttribute('data-still', !underKeyboard);
  });
  const stir = (): void => {
    host.removeAttribute('data-still');
    countdown.reset(STILLNESS);
    countdown.run();
  };
  /** Whether the press under way began on something that could not be seen. */
  let pressedBlind = false;
  const watch = listen(
    host,
    {
      pointerdown: ({ target }) => {
        pressedBlind = host.hasAttribute('data-still') && isUnseenControl(target as Element, host);
        stir();
      },
      click: (event) => {
        // A click by keyboard or by a screen reader has no count of presses.
        if (!pressedBlind || !event.detail) return;
        event.preventDefault();
        event.stopPropagation();
      },

      pointermove: stir,
      keydown: stir,
      focusin: stir,
      focusout: stir,
    },
    { capture: true },
  );
  watch.add(() => {
    stir();
    countdown.reset();
  });
  stir();
  return watch;
}

/** Goes by what is seen, so it also serves the app's own buttons that `data-still` hides. */
function isUnseenControl(target: Element, host: Element): boolean {
  for (let at = target.closest('button,a'); at && at !== host; at = at.parentElement) {
    if (Number(getComputedStyle(at).opacity) < 0.5) return true;
  }
  return false;
}
