import type { Subscription } from 'rxjs';
import { Countdown, listen, watchPressed } from 'dissolve-lib/util';

/** How long autoplay stays suspended after the last scroll event, in ms. */
const AFTER_SCROLL = 1000;
/** A scroll that goes on for longer after the user's last input is the app's own, in ms. */
const LONGEST_FLING = 5000;

/**
 * Reports whether the user is pressing or scrolling something in `host` that `counts`, and whether
 * that is more than a tap.
 */
export function watchPressState(
  host: HTMLElement,
  counts: (target: Element) => boolean,
  tapTime: number,
  onChange: (active: boolean, sustained: boolean) => void,
): Subscription {
  let pressed = false;
  let lastInput = -Infinity;
  const report = (): void =>
    onChange(scrolling.running || pressed, scrolling.running || (pressed && !tapping.running));
  const tapping = new Countdown(report);
  const scrolling = new Countdown(report);

  const watch = watchPressed(host, (target) => {
    pressed = !!target && counts(target);
    lastInput = performance.now();
    tapping.reset(tapTime);
    tapping.run(pressed && tapTime > 0);
    report();
  });
  const listeners = {
    wheel: () => (lastInput = performance.now()),
    scroll: ({ target }: Event) => {
      const sinceInput = pressed ? 0 : performance.now() - lastInput;
      const byUser = sinceInput <= (scrolling.running ? LONGEST_FLING : AFTER_SCROLL);
      if (!byUser || !counts(target as Element)) return;
      scrolling.reset(AFTER_SCROLL);
      scrolling.run();
      report();
    },
  };
  watch.add(listen(host, listeners, { capture: true, passive: true }));
  watch.add(() => scrolling.reset());
  return watch;
}
