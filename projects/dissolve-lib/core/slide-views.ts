import { computed, Injector, signal, type StaticProvider, type Type } from '@angular/core';
import type { DissolveFeature } from './features';
import type { DissolvePictureRef } from './picture-ref';

/** The components that features give for one appearance of a slide. */
export class SlideViews {
  readonly content = computed((): Type<unknown> | undefined => this.#call('contentFor')[0]);
  readonly added = computed(() => this.#call('viewFor'));
  readonly placeholder = computed((): Type<unknown> | undefined => this.#call('standInFor')[0]);
  /** Set once the slide has failed, if a feature has something to show for that. */
  readonly error = signal<Type<unknown> | undefined>(undefined);
  readonly injector: Injector;

  readonly #features: readonly DissolveFeature[];
  readonly #picture: DissolvePictureRef;

  constructor(
    features: readonly DissolveFeature[],
    picture: DissolvePictureRef,
    providers: StaticProvider[],
    parent: Injector,
  ) {
    this.#features = features;
    this.#picture = picture;
    this.injector = Injector.create({ parent, providers });
  }

  /** Returns `false` if no feature has a view of the failure. */
  showError(): boolean {
    this.error.set(this.#call('errorFor')[0]);
    return !!this.error();
  }

  #call(member: 'contentFor' | 'viewFor' | 'standInFor' | 'errorFor'): Type<unknown>[] {
    return this.#features.flatMap((feature) => feature[member]?.(this.#picture) || []);
  }
}
