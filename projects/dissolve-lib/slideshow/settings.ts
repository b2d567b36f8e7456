import { booleanAttribute } from '@angular/core';
import type {
  CustomEffect,
  DissolveConfig,
  DissolveEffect,
  DissolveFit,
  DissolveOrder,
  KenBurnsOptions,
} from 'dissolve-lib/core';
import { checkChoice, checkEasing, checkRatio, checkTime } from 'dissolve-lib/util';
import { checkKenBurns } from 'dissolve-lib/engine/pan-zoom';
import { checkEffect } from 'dissolve-lib/engine/layers';
import { ORDERS } from 'dissolve-lib/engine/player';
import { FITS, SHARED_DEFAULTS } from 'dissolve-lib/engine/slides';

const EFFECTS: readonly DissolveEffect[] = ['cross', 'sequence', 'slide'];

/** The inputs that have a default, after validation. */
export interface Settings extends Readonly<typeof SHARED_DEFAULTS> {
  readonly effect: DissolveEffect | CustomEffect;
  readonly autoplay: boolean;
  readonly easing: string | undefined;
  readonly order: DissolveOrder;
  readonly waitOnLast: boolean;
  readonly kenBurns: KenBurnsOptions | false;
  readonly controls: boolean;
  readonly indicators: boolean;
  readonly pauseOnHover: boolean;
  readonly fit: DissolveFit;
  readonly priority: boolean;
  readonly loadTimeout: number;
}

export type SettingSignals = { readonly [Name in keyof Settings]: () => Settings[Name] };

const asFlag = (_: string, value: unknown): boolean => booleanAttribute(value);

const CHECKS: { [Name in keyof Settings]: (name: string, value: never) => Settings[Name] } = {
  effect: (_, value) => checkEffect(value, EFFECTS),
  autoplay: asFlag,
  interval: checkTime,
  transitionDuration: checkTime,
  easing: checkEasing,
  order: (name, value) => checkChoice(name, value, ORDERS),
  waitOnLast: asFlag,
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

/** Validates one setting. `null` and `undefined` leave it at its default. */
export function toSetting<Name extends keyof Settings>(
  name: Name,
  value: unknown,
  defaults: Settings,
): Settings[Name] {
  return CHECKS[name](name, (value ?? defaults[name]) as never);
}

/** Validates the config of `provideDissolve`, and fills in the defaults. */
export function defaultsFrom(config: DissolveConfig): Settings {
  const builtIn: Settings = {
    ...SHARED_DEFAULTS,
    effect: 'cross',
    autoplay: true,
    easing: undefined,
    order: 'loop',
    waitOnLast: false,
    kenBurns: false,
    controls: true,
    indicators: false,
    pauseOnHover: true,
    fit: 'cover',
    priority: false,
    loadTimeout: 10000,
  };
  const names = Object.keys(CHECKS) as (keyof Settings)[];
  const checked = names.map((name) => [name, toSetting(name, config[name], builtIn)]);
  return Object.fromEntries(checked);
}
