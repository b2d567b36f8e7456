import { Injectable } from '@angular/core';
import type { FadeClasses } from './fade-classes';
import { Dissolve } from './dissolve';

const HIDDEN = 'da-hidden';

/** Apps with fade classes of their own pass `their duration / 0.96`, and rely on this factor. */
const OVERRIDE_SHARE = 0.96;

/**
 * Plays a list on two tracks, fading one out and then the other in. Provide it in a component, or
 * create one with `new`.
 */
@Injectable()
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- untyped templates must compile
export class SequenceDissolve<T = any> extends Dissolve<T> {
  /** @internal */
  protected fadeClasses(): FadeClasses {
    return {
      idle: ['da-shown', HIDDEN],
      fades: (fadeIn, fadeOut) => [
        [HIDDEN, fadeOut],
        [fadeIn, HIDDEN],
      ],
      fadeTime: ({ transitionDuration, fadeInOverride, fadeOutOverride }) =>
        fadeInOverride || fadeOutOverride
          ? Math.floor(OVERRIDE_SHARE * transitionDuration)
          : transitionDuration,
    };
  }
}
