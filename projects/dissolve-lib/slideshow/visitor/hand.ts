import type { Subscription } from 'rxjs';
import { Countdown, listen, watchPressed } from 'dissolve-lib/util';

/** A press that is shorter is a tap, which keeps the slide but is not worth telling of as a hold, in ms. */
const TAP = 250;
/** How long a show stays held after the last step of a scroll, in ms. */
const AFTER_SCROLL = 1000;
/** A scroll that goes on for longer after the visitor's last touch is the app's own, in ms. */
const LONGEST_FLING = 5000;

/** `tapping` has only just been pressed. `busy` is being pressed or scrolled. */
export type Hand = 'away' | 'tapping' | 'busy';

/** Tells whether the visitor is pressing something in an element, or scrolling something in it. */
export function watchHand(host: HTMLElement, onChange: (hand: Hand) => void): Subscription {
  let pressed = false;
  let lastInput = -Infinity;
  const tell = (): void => {
    if (scrolling.running) onChange('busy');
    else if (pressed) onChange(tapping.running ? 'tapping' : 'busy');
    else onChange('away');
  };
  const tapping = new Countdown(tell);
  const scrolling = new Countdown(tell);

  const watch = watchPressed(host, (isPressed) => {
    pressed = isPressed;
    lastInput = performance.now();
    tapping.reset(TAP);
    tapping.run(pressed);
    tell();
  });
  const listeners = {
    wheel: () => (lastInput = performance.now()),
    scroll: () => {
      const sinceInput = pressed ? 0 : performance.now() - lastInput;
      if (sinceInput > (scrolling.running ? LONGEST_FLING : AFTER_SCROLL)) return;
      scrolling.reset(AFTER_SCROLL);
      scrolling.run();
      tell();
    },
  };
  watch.add(listen(host, listeners, { capture: true, passive: true }));
  watch.add(() => scrolling.reset());
  return watch;
}
