import { inject, InjectionToken, Injector } from '@angular/core';
import { FeatureSet } from './feature-set';
import type { DissolveFeature } from './features';

type Token = InjectionToken<readonly DissolveFeature[]>;

let injectIfBundled: (() => FeatureSet | undefined) | undefined;

/**
 * Creating the token is what references the code that runs features. If an app uses neither the
 * token nor `provideDissolve`, its bundler drops this call and all of that code.
 */
function featuresToken(): Token {
  const token: Token = new InjectionToken('DISSOLVE_FEATURES', { factory: () => [] });
  injectIfBundled = () => {
    const features = inject(token);
    return features.length ? new FeatureSet(features, inject(Injector)) : undefined;
  };
  return token;
}

/** The features given to `provideDissolve` in this injector and its parents, in order. */
export const DISSOLVE_FEATURES: InjectionToken<readonly DissolveFeature[]> =
  /* @__PURE__ */ featuresToken();

/** For the library's own components: the provided features, if there are any. */
export function injectFeatures(): FeatureSet | undefined {
  return injectIfBundled?.();
}
