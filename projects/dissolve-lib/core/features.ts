import { InjectionToken, type Type } from '@angular/core';
import type { DissolveSlideRef } from './slide-ref';

/** What `withVideo()` and its like return, for `provideDissolve`. */
export interface DissolveFeature {
  readonly feature: 'video' | 'fill' | 'focus';
  /** @internal The component that it adds to a slide, if the slide is one for it. */
  viewFor(slide: DissolveSlideRef): Type<unknown> | false;
}

export type Features = Partial<Record<DissolveFeature['feature'], DissolveFeature>>;

export const FEATURES = /* @__PURE__ */ new InjectionToken<Features>('', { factory: () => ({}) });

export function missingFeature(need: string, call: string): Error {
  return new Error(`dissolve-lib: ${need} needs provideDissolve(${call}()).`);
}
