import { InjectionToken } from '@angular/core';
import type { ControllerApi } from 'dissolve-lib/engine/controller';

/** A `[dissolveCarousel]` or a slideshow, as the parts inside it see it. All methods read signals. */
export interface Carousel {
  readonly element: HTMLElement;
  /** `undefined` while a `[dissolveCarousel]` has nothing to play. */
  controller(): ControllerApi | undefined;
  /** Whether there is anything to pause. */
  pausable(): boolean;
  /** Whether the app has left one of the ways to steer it turned on. */
  allows(input: 'keyboard' | 'swipe' | 'pauseOnHover'): boolean;
}

export const CAROUSEL = /* @__PURE__ */ new InjectionToken<Carousel>('CAROUSEL');
