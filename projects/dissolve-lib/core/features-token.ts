import { inject, InjectionToken, Injector } from '@angular/core';
import { FeatureSet } from './feature-set';
import type { DissolveFeature } from './features';

type Token = InjectionToken<readonly DissolveFeature[]>;

let injectIfBundled: (() => FeatureSet | undefined) | undefined;

/**
 * The token brings the code that runs features with it. An app that names neither the token nor
 * `provideDissolve` can have no features, and its bundler drops this call, and so all of that code.
 */
function featuresToken(): Token {
  const token: Token = new InjectionToken('DISSOLVE_FEATURES', { factory: () => [] });
  injectIfBundled = () => {
    const features = inject(token);
    return features.length ? new FeatureSet(features, inject(Injector)) : undefined;
  };
  return token;
}

/** The features that `provideDissolve` has been given here and further out, in their order. */
export const DISSOLVE_FEATURES: InjectionToken<readonly DissolveFeature[]> =
  /* @__PURE__ */ featuresToken();

/** For the library's own components: the features in force, if there are any. */
export function injectFeatures(): FeatureSet | undefined {
  return injectIfBundled?.();
}
