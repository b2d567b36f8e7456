import { inject, InjectionToken, type Provider } from '@angular/core';
import { check } from 'dissolve-lib/util';
import type { CustomEffect, DissolveEffect } from './effects';
import type { DissolveFeature } from './features';
import { DISSOLVE_FEATURES } from './features-token';
import type { KenBurnsOptions } from './ken-burns';
import { DISSOLVE_LABELS, type DissolveLabels, ENGLISH } from './labels';
import type { DissolveFit } from './slide';

/** The order in which slides are shown. */
export type DissolveOrder = 'loop' | 'once' | 'bounce' | 'shuffle';

/** Defaults for slideshows. The input of the same name says what holds without it. */
export interface DissolveConfig {
  /** How one slide gives way to the next. */
  readonly effect?: DissolveEffect | CustomEffect;
  /** Whether slides change by themselves. */
  readonly autoplay?: boolean;
  /** How long a slide stays between transitions, in ms. */
  readonly interval?: number;
  /** How long one transition lasts, in ms. */
  readonly transitionDuration?: number;
  /** Any CSS easing. */
  readonly easing?: string;
  /** The order of the slides, and whether they come round again. */
  readonly order?: DissolveOrder;
  /** With `order: 'once'`, whether the last slide gets its interval before `finished`. */
  readonly waitOnLast?: boolean;
  /** Whether pictures pan and zoom, or the options of that move. */
  readonly kenBurns?: KenBurnsOptions | boolean;
  /** Whether the pause button and the arrows show. */
  readonly controls?: boolean;
  /** Whether the dots show. */
  readonly indicators?: boolean;
  /** Whether a mouse over the slideshow stops autoplay. */
  readonly pauseOnHover?: boolean;
  /** The shape of picture slides. */
  readonly aspectRatio?: string | number;
  /** How a picture is placed in the box. */
  readonly fit?: DissolveFit;
  /** Whether the first picture is fetched with high priority. */
  readonly priority?: boolean;
  /** How long to wait for a slide that is due, in ms. */
  readonly loadTimeout?: number;
  /** The accessible name. */
  readonly label?: string;
  /** Every other string that is shown or spoken. */
  readonly labels?: Partial<DissolveLabels>;
}

/** The defaults set by `provideDissolve` in this injector and its parents. */
export const DISSOLVE_CONFIG = /* @__PURE__ */ new InjectionToken<DissolveConfig>(
  'DISSOLVE_CONFIG',
  { factory: () => ({}) },
);

/**
 * Sets defaults, strings and features for the slideshows of an app, a route or a component. It
 * extends what parent injectors provide, and an input overrides it.
 */
export function provideDissolve(
  first: DissolveConfig | DissolveFeature = {},
  ...more: DissolveFeature[]
): Provider[] {
  const isConfig = typeof first === 'object' && !('feature' in first);
  const config: DissolveConfig = isConfig ? first : {};
  const features = isConfig ? more : [first as DissolveFeature, ...more];
  features.forEach(checkFeature);
  return [
    { provide: DISSOLVE_CONFIG, useFactory: () => merge(outer(DISSOLVE_CONFIG) ?? {}, config) },
    {
      provide: DISSOLVE_LABELS,
      useFactory: () => merge(outer(DISSOLVE_LABELS) ?? ENGLISH, config.labels, Boolean),
    },
    {
      provide: DISSOLVE_FEATURES,
      useFactory: () => lastOfEachName([...(outer(DISSOLVE_FEATURES) ?? []), ...features]),
    },
  ];
}

function outer<T>(token: InjectionToken<T>): T | null {
  return inject(token, { skipSelf: true, optional: true });
}

function merge<T extends object>(
  under: T,
  over: Partial<T> = {},
  isSet = (value: unknown): boolean => value !== null && value !== undefined,
): T {
  const given = Object.entries(over ?? {}).filter(([, value]) => isSet(value));
  return { ...under, ...Object.fromEntries(given) };
}

/** A later feature replaces an earlier one with the same name. */
function lastOfEachName(features: DissolveFeature[]): DissolveFeature[] {
  return [...new Map(features.map((one) => [one.feature, one])).values()];
}

function checkFeature(feature: DissolveFeature): void {
  const name = feature?.feature;
  check(
    name && typeof name === 'string',
    'a feature',
    feature,
    'the result of a call such as withVideo()',
  );
  for (const member of ['prepare', 'contentFor', 'viewFor', 'standInFor', 'errorFor'] as const) {
    const value = feature[member];
    check(
      !value || typeof value === 'function',
      `${member} of the feature '${name}'`,
      value,
      'a function',
    );
  }
}
