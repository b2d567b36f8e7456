import {
  afterRenderEffect,
  ApplicationRef,
  booleanAttribute,
  computed,
  createComponent,
  Directive,
  inject,
  Injector,
  input,
  untracked,
} from '@angular/core';
import { DissolveSlideshow } from '../../slideshow/slideshow';
import { FullScreenButton } from './full-screen-button';
import { markStillness } from './stillness';
import { keepAwake } from './wake-lock';

/** Fits a slideshow for a screen that is left running. */
@Directive({ selector: 'dissolve-slideshow[kiosk]' })
export class DissolveKiosk {
  /** `false` makes it an ordinary slideshow again. */
  readonly kiosk = input(true, { transform: booleanAttribute });

  constructor() {
    const { stage, visitor } = inject(DissolveSlideshow, { self: true });
    const { host } = stage.owner;
    const [app, elementInjector] = [inject(ApplicationRef), inject(Injector)];
    const ignoreHover = (ignores: boolean): void => {
      visitor.ignoresHover = ignores;
      visitor.applyHover();
    };

    afterRenderEffect((onCleanup) => {
      if (!this.kiosk()) return;
      untracked(() => {
        const button = createComponent(FullScreenButton, {
          environmentInjector: app.injector,
          elementInjector,
        });
        button.instance.target = host;
        const stillness = markStillness(host);
        host.querySelector('.dissolve-frame')!.append(button.location.nativeElement);
        app.attachView(button.hostView);
        ignoreHover(true);
        onCleanup(() => {
          button.location.nativeElement.remove();
          button.destroy();
          stillness.unsubscribe();
          ignoreHover(false);
        });
      });
    });

    // A browser drops the lock in a hidden tab. That is a hold, so it is asked for again afterwards.
    const plays = computed(() => {
      const { holds, stopped, count } = stage.status;
      return this.kiosk() && count() > 0 && !stopped() && holds().every((hold) => hold === 'drag');
    });
    afterRenderEffect((onCleanup) => {
      if (plays()) onCleanup(keepAwake());
    });
  }
}
