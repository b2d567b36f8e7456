import { Injectable } from '@angular/core';
import { type FadeClasses, UNDER } from './fade-classes';
import { Dissolve } from './dissolve';

/**
 * Plays a list on two tracks, fading one into the other. Bind `itemB` first, so that `itemA` paints
 * on top. Provide it in a component, or create one with `new`.
 */
@Injectable()
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- untyped templates must compile
export class CrossDissolve<T = any> extends Dissolve<T> {
  /** @internal */
  protected fadeClasses(): FadeClasses {
    return {
      idle: ['da-visible', 'da-invisible'],
      // Only A fades, over an opaque B, so the background never shows through.
      fades: (fadeIn, fadeOut, toA) => [toA ? [fadeIn, UNDER] : [UNDER, fadeOut]],
      fadeTime: (settings) => settings.transitionDuration,
    };
  }
}
