import { InjectionToken, type TemplateRef } from '@angular/core';
import type { Subscription } from 'rxjs';
import type { SlideHost } from './slide-host';
import type { SlideLayer } from './slides/slide-layer';

/** Template slides. `DissolveSlide` implements this, so that other apps don't bundle the code. */
export interface SlideTemplate {
  readonly template: TemplateRef<unknown>;
  createLayer(host: SlideHost, item: unknown): SlideLayer;
  /** Calls back whenever the user may have started or stopped using a slide. */
  watchUse(host: HTMLElement, onChange: () => void): Subscription;
}

export const SLIDE_TEMPLATE = /* @__PURE__ */ new InjectionToken<SlideTemplate>('SLIDE_TEMPLATE');
