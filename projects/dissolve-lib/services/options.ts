import type { DissolveOrder } from 'dissolve-lib/core';
import { checkChoice, checkTime, checkTrackBy, type TrackBy } from 'dissolve-lib/util';
import { ORDERS } from 'dissolve-lib/engine/player';

/** Options of `CrossDissolve` and `SequenceDissolve`. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- a bare type fits any list
export interface DissolveOptions<T = any> {
  /** Classes that both items always have. */
  readonly staticKlasses?: string;
  /** How long an item stays between transitions, in ms. Default: 8000. */
  readonly interval?: number;
  /** How long one fade lasts, in ms; a sequence has two. Default: 3000. */
  readonly transitionDuration?: number;
  /** A class of your own in place of `da-fade-in`. */
  readonly fadeInOverride?: string;
  /** A class of your own in place of `da-fade-out`. */
  readonly fadeOutOverride?: string;
  /** A prefix for the names of class events, to tell several instances apart. */
  readonly eventIdentifier?: string;
  /** In `[dissolveTracks]`: how long to wait for an item that is due, in ms. Default: 10000. */
  readonly loadTimeout?: number;
  /** `'loop'`, `'once'`, `'bounce'` or `'shuffle'`. Default: `'loop'`. */
  readonly order?: DissolveOrder;
  /** Identifies items when the list is replaced. Default: their `src`, or their content. */
  readonly trackBy?: TrackBy<T>;
}

export type Settings = DissolveOptions &
  Required<Pick<DissolveOptions, 'interval' | 'transitionDuration' | 'loadTimeout' | 'order'>>;

/** Checks the options and fills in the defaults. */
export function toSettings(options: DissolveOptions): Settings {
  return {
    ...options,
    interval: checkTime('interval', options.interval ?? 8000),
    transitionDuration: checkTime('transitionDuration', options.transitionDuration ?? 3000),
    loadTimeout: checkTime('loadTimeout', options.loadTimeout ?? 10000),
    order: checkChoice('order', options.order ?? 'loop', ORDERS),
    trackBy: checkTrackBy(options.trackBy),
  };
}
