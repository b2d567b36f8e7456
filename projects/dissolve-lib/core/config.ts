import { booleanAttribute, inject, InjectionToken, type Provider } from '@angular/core';
import { check, checkChoice, checkRatio, checkTime } from '../private/base/checks';
import { checkEasing } from '../private/base/easing';
import { checkKenBurns, type KenBurnsOptions } from '../private/camera/options';
import { checkEffect, type CustomEffect } from '../private/layers/effects';
import { type DissolveOrder, ORDERS } from '../private/playback/order';
import { type DissolveFeature, type Features, FEATURES } from './features';
import { type DissolveLabels, ENGLISH, LABELS } from './labels';
import { type DissolveFit, FITS } from './slide';

const EFFECTS = ['cross', 'sequence', 'slide'] as const;

/** The built-in ways in which one slide gives way to the next. */
export type DissolveEffect = (typeof EFFECTS)[number];

/** Defaults for slideshows. Each is described at the input of the same name. */
export interface DissolveConfig {
  readonly effect?: DissolveEffect | CustomEffect;
  readonly interval?: number;
  readonly transitionDuration?: number;
  readonly easing?: string;
  readonly order?: DissolveOrder;
  readonly kenBurns?: KenBurnsOptions | boolean;
  readonly controls?: boolean;
  readonly indicators?: boolean;
  readonly pauseOnHover?: boolean;
  readonly aspectRatio?: string | number;
  readonly fit?: DissolveFit;
  readonly priority?: boolean;
  readonly loadTimeout?: number;
  readonly label?: string;
  /** Every other string that is shown or spoken. */
  readonly labels?: Partial<DissolveLabels>;
}

const BUILT_IN = {
  effect: 'cross' as DissolveEffect | CustomEffect,
  interval: 5000,
  transitionDuration: 1200,
  easing: undefined as string | undefined,
  order: 'loop' as DissolveOrder,
  kenBurns: false as KenBurnsOptions | false,
  controls: true,
  indicators: false,
  pauseOnHover: true,
  aspectRatio: '16 / 9',
  fit: 'cover' as DissolveFit,
  priority: false,
  loadTimeout: 10000,
  label: 'Slideshow',
};

export type Settings = typeof BUILT_IN;

const asFlag = (_: string, value: unknown): boolean => booleanAttribute(value);

const CHECKS: { [Name in keyof Settings]: (name: string, value: never) => Settings[Name] } = {
  effect: (_, value) => checkEffect(value, EFFECTS),
  interval: checkTime,
  transitionDuration: checkTime,
  easing: checkEasing,
  order: (name, value) => checkChoice(name, value, ORDERS),
  kenBurns: (_, value) => checkKenBurns(value),
  controls: asFlag,
  indicators: asFlag,
  pauseOnHover: asFlag,
  aspectRatio: (_, value) => checkRatio(value),
  fit: (name, value) => checkChoice(name, value, FITS),
  priority: asFlag,
  loadTimeout: checkTime,
  label: (_, value) => value,
};

export const DEFAULTS = /* @__PURE__ */ new InjectionToken<Settings>('', {
  factory: () => BUILT_IN,
});

/** Checks one setting. `null` and `undefined` leave it at its default. */
export function toSetting<Name extends keyof Settings>(
  name: Name,
  value: unknown,
  defaults: Settings,
): Settings[Name] {
  return CHECKS[name](name, (value ?? defaults[name]) as never);
}

/**
 * Sets defaults, strings and features for the slideshows of an app, a route or a component. It builds on
 * what is provided further out, and an input wins over it.
 */
export function provideDissolve(
  first: DissolveConfig | DissolveFeature = {},
  ...more: DissolveFeature[]
): Provider[] {
  const isConfig = typeof first === 'object' && !('feature' in first);
  const config: DissolveConfig = isConfig ? first : {};
  const given = isConfig ? more : [first as DissolveFeature, ...more];
  for (const one of given) {
    check(one?.feature, 'a feature', one, 'the result of a call such as withVideo()');
  }
  const outer = <T>(token: InjectionToken<T>): T | null =>
    inject(token, { skipSelf: true, optional: true });
  const settings = (): Settings => {
    const defaults = outer(DEFAULTS) ?? BUILT_IN;
    const names = Object.keys(CHECKS) as (keyof Settings)[];
    const entries = names.map((name) => [name, toSetting(name, config[name], defaults)]);
    return Object.fromEntries(entries);
  };
  const labels = (): DissolveLabels => {
    const given = Object.entries(config.labels ?? {}).filter(([, label]) => label);
    return { ...(outer(LABELS) ?? ENGLISH), ...Object.fromEntries(given) };
  };
  const features = (): Features => ({
    ...outer(FEATURES),
    ...Object.fromEntries(given.map((one) => [one.feature, one])),
  });
  return [
    { provide: FEATURES, useFactory: features },
    { provide: DEFAULTS, useFactory: settings },
    { provide: LABELS, useFactory: labels },
  ];
}
