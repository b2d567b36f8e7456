import type { DissolveEffect, DissolveOrder } from 'dissolve-lib';

/** The slideshow's defaults, which the template to copy leaves out. */
export const DEFAULTS = {
  effect: 'cross' as DissolveEffect,
  order: 'loop' as DissolveOrder,
  fit: 'cover' as 'cover' | 'contain',
  easing: 'ease-in-out',
  aspectRatio: '16 / 9',
  interval: 5000,
  transitionDuration: 1200,
  loadTimeout: 10000,
  index: 0,
  label: 'Slideshow',
  paused: false,
  kenBurns: false,
  controls: true,
  indicators: false,
  pauseOnHover: true,
  priority: false,
};

export type Settings = typeof DEFAULTS;
export type Name = keyof Settings;

export const CHOICES: Partial<Record<Name, string[]>> = {
  effect: ['cross', 'sequence', 'slide'],
  order: ['loop', 'once', 'bounce', 'shuffle'],
  fit: ['cover', 'contain'],
  easing: ['ease-in-out', 'linear', 'ease-in', 'ease-out', 'steps(6)'],
  aspectRatio: ['16 / 9', '21 / 9', '4 / 3', '1 / 1'],
};

export const NAMES = Object.keys(DEFAULTS) as Name[];

export function toTemplate(settings: Settings): string {
  const attributes = NAMES.filter((name) => settings[name] !== DEFAULTS[name]).map((name) => {
    const text = `${settings[name]}`.replace(/[&"{]/g, (sign) => `&#${sign.charCodeAt(0)};`);
    return settings[name] === true ? name : `${name}="${text}"`;
  });
  return `<dissolve-slideshow\n  ${['[slides]="slides"', ...attributes].join('\n  ')}\n/>`;
}
