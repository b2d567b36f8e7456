import { InjectionToken, type TemplateRef } from '@angular/core';
import type { Subscription } from 'rxjs';
import type { Stack } from 'dissolve-lib/engine/layers';
import type { PlayerApi } from 'dissolve-lib/engine/player';
import type { SlideHost } from './slide-host';
import type { SlideLayer } from './slides/slide-layer';

/** Template slides. `DissolveSlide` implements this, so that other apps don't bundle the code. */
export interface SlideTemplate {
  readonly template: TemplateRef<unknown>;
  /** Whether a slide has had a clip that plays by itself. It reads a signal. */
  hasHadClip(): boolean;
  createLayer(host: SlideHost, item: unknown): SlideLayer;
  /** Destroys the views that may not be alive any more. Returns whether the next may be rendered. */
  limitViews(stack: Stack<SlideLayer>, player: PlayerApi<unknown>, isDragging: boolean): boolean;
  /** Calls back whenever the user may have started or stopped using a slide. */
  watchUse(host: HTMLElement, onChange: () => void): Subscription;
}

export const SLIDE_TEMPLATE = /* @__PURE__ */ new InjectionToken<SlideTemplate>('SLIDE_TEMPLATE');
