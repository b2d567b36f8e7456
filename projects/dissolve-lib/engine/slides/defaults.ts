import type { DissolveConfig } from 'dissolve-lib/core';
import { checkRatio, checkTime } from 'dissolve-lib/util';

/** The defaults that the slideshow and the CSS carousel have in common. */
export interface SharedDefaults {
  readonly interval: number;
  readonly transitionDuration: number;
  readonly aspectRatio: string;
  readonly label: string;
}

export function sharedDefaults(config: DissolveConfig): SharedDefaults {
  return {
    interval: checkTime('interval', config.interval ?? 5000),
    transitionDuration: checkTime('transitionDuration', config.transitionDuration ?? 1200),
    aspectRatio: checkRatio(config.aspectRatio ?? '16 / 9'),
    label: config.label ?? 'Slideshow',
  };
}
