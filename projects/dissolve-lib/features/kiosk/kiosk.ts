import {
  afterRenderEffect,
  booleanAttribute,
  computed,
  CSP_NONCE,
  Directive,
  ElementRef,
  inject,
  input,
} from '@angular/core';
import { DISSOLVE_LABELS } from 'dissolve-lib/core';
import { addFirstStyle } from 'dissolve-lib/util';
import { DissolveSlideshow } from 'dissolve-lib/slideshow';
import { addFullScreenButton } from './full-screen';
import { markIdle } from './idle';
import { keepAwake } from './wake-lock';

/** The controls are invisible, but a keyboard and a screen reader still reach them. */
const STYLES =
  'dissolve-slideshow[data-still]{--dissolve-controls-opacity:0}' +
  'dissolve-slideshow[data-still],dissolve-slideshow[data-still] *{cursor:none!important}';

/** Sets a slideshow up for a screen that is left running. */
@Directive({ selector: 'dissolve-slideshow[kiosk]' })
export class DissolveKiosk {
  /** `false` makes it an ordinary slideshow again. */
  readonly kiosk = input(true, { transform: booleanAttribute });

  constructor() {
    const show = inject(DissolveSlideshow, { self: true });
    const host: HTMLElement = inject(ElementRef).nativeElement;
    const labels = inject(DISSOLVE_LABELS);
    const nonce = inject(CSP_NONCE, { optional: true });

    afterRenderEffect((onCleanup) => {
      if (!this.kiosk()) return;
      addFirstStyle(host, STYLES, nonce);
      const teardown = markIdle(host);
      teardown.add(show.ignoreHover());
      if (document.fullscreenEnabled) teardown.add(addFullScreenButton(show, host, labels));
      onCleanup(() => teardown.unsubscribe());
    });

    // A hidden tab loses the lock. It is also a hold, so the lock is requested again afterwards.
    const plays = computed(() => {
      const isRunning = show.items().length > 0 && !show.isStopped();
      return this.kiosk() && isRunning && show.holds().every((hold) => hold === 'drag');
    });
    afterRenderEffect((onCleanup) => {
      if (plays()) onCleanup(keepAwake());
    });
  }
}
