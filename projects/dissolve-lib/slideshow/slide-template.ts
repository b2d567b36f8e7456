import { InjectionToken, type TemplateRef } from '@angular/core';
import type { Subscription } from 'rxjs';
import type { SlideHost } from './slide-host';
import type { SlideLayer } from './slides/slide-layer';

/** All that a slideshow knows of template slides. `DissolveSlide` brings the code for them with it. */
export interface SlideTemplate {
  readonly template: TemplateRef<unknown>;
  createLayer(host: SlideHost, item: unknown): SlideLayer;
  /** Calls back whenever the visitor may have begun or ceased to use a slide. */
  watchUse(host: HTMLElement, onChange: () => void): Subscription;
}

export const SLIDE_TEMPLATE = /* @__PURE__ */ new InjectionToken<SlideTemplate>('SLIDE_TEMPLATE');
