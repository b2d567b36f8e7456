import {
  blurDissolve,
  type CustomEffect,
  type DissolveEffect,
  type DissolveFit,
  type DissolveOrder,
  wipe,
  zoomDissolve,
} from 'dissolve-lib';

/** The effects, each by the code that gives it. */
export const EFFECTS: Record<string, DissolveEffect | CustomEffect> = {
  cross: 'cross',
  sequence: 'sequence',
  slide: 'slide',
  'zoomDissolve()': zoomDissolve(),
  'blurDissolve()': blurDissolve(),
  'wipe()': wipe(),
  "wipe('right')": wipe('right'),
  "wipe('up')": wipe('up'),
  "wipe('down')": wipe('down'),
};

/** The slideshow's defaults, which the template to copy leaves out. */
export const DEFAULTS = {
  effect: 'cross',
  order: 'loop' as DissolveOrder,
  fit: 'cover' as DissolveFit,
  easing: 'ease-in-out',
  aspectRatio: '16 / 9',
  interval: 5000,
  transitionDuration: 1200,
  loadTimeout: 10000,
  index: 0,
  label: 'Slideshow',
  autoplay: true,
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
  effect: Object.keys(EFFECTS),
  order: ['loop', 'once', 'bounce', 'shuffle'],
  fit: ['cover', 'contain', 'blur', 'auto'],
  easing: ['ease-in-out', 'linear', 'ease-in', 'ease-out', 'steps(6)'],
  aspectRatio: ['16 / 9', '21 / 9', '4 / 3', '1 / 1'],
};

export const NAMES = Object.keys(DEFAULTS) as Name[];

export function toTemplate(settings: Settings): string {
  const isPreset = typeof EFFECTS[settings.effect] === 'object';
  const attributes = NAMES.filter((name) => settings[name] !== DEFAULTS[name]).map((name) => {
    if (name === 'effect' && isPreset) return '[effect]="effect"';
    // Angular reads `{{` in an attribute even where it is written as entities.
    if (`${settings[name]}`.includes('{{')) {
      const literal = `${settings[name]}`.replace(
        /[\\'"&{}]/g,
        (sign) => `\\u00${sign.charCodeAt(0).toString(16)}`,
      );
      return `[${name}]="'${literal}'"`;
    }
    const text = `${settings[name]}`.replace(/[&"]/g, (sign) => `&#${sign.charCodeAt(0)};`);
    return settings[name] === true ? name : `${name}="${text}"`;
  });
  return [
    ...(isPreset ? [`<!-- In the class: effect = ${settings.effect}; -->`] : []),
    ...(/blur|auto/.test(settings.fit)
      ? ['<!-- Needs provideDissolve(withBlurredFill()) -->']
      : []),
    `<dissolve-slideshow\n  ${['[slides]="slides"', ...attributes].join('\n  ')}\n/>`,
  ].join('\n');
}
