import type { Subscription } from 'rxjs';
import { Countdown } from '../../private/base/countdown';
import { focusIn } from '../../private/base/focus';
import { listen } from '../../private/base/listen';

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
  const watch = listen(host, {
    pointermove: stir,
    pointerdown: stir,
    keydown: stir,
    focusin: stir,
    focusout: stir,
  });
  watch.add(() => {
    stir();
    countdown.reset();
  });
  stir();
  return watch;
}
