import type { DissolveOrder } from 'dissolve-lib/core';
import {
  check,
  checkChoice,
  checkTime,
  checkTrackBy,
  isTime,
  type TrackBy,
} from 'dissolve-lib/util';
import { ORDERS } from 'dissolve-lib/engine/player';

/** How long an item stays unless the options say otherwise, in ms. */
export const DEFAULT_INTERVAL = 8000;

/**
 * Gives an item its own time, in ms. With `'ended'` it stays until the first clip in its track has
 * ended, which needs a box. `undefined` is the default time.
 */
export type DissolveInterval<T> = (item: T, index: number) => number | 'ended' | undefined;

/** Options of `CrossDissolve` and `SequenceDissolve`. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- a bare type fits any list
export interface DissolveOptions<T = any> {
  /** Classes that both items always have. */
  readonly staticKlasses?: string;
  /** How long an item stays between transitions, in ms, or a function that says so for each item. Default: 8000. */
  readonly interval?: number | DissolveInterval<T>;
  /** `false` turns the timer off. Steps still wait and fade. Default: `true`. */
  readonly autoplay?: boolean;
  /** The item that shows first. An index beyond the list shows the last. Default: 0. */
  readonly startIndex?: number;
  /** With `order: 'once'`, gives the last item its interval before `finished`. Default: `false`. */
  readonly waitOnLast?: boolean;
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
  Required<
    Pick<
      DissolveOptions,
      'interval' | 'transitionDuration' | 'loadTimeout' | 'order' | 'autoplay' | 'waitOnLast'
    >
  >;

/** Checks the options and fills in the defaults. */
export function toSettings(options: DissolveOptions): Settings {
  const { interval, startIndex } = options;
  const isIndex = Number.isInteger(startIndex ?? 0) && (startIndex ?? 0) >= 0;
  check(isIndex, 'startIndex', startIndex, 'a whole number from 0');
  return {
    ...options,
    autoplay: checkChoice('autoplay', options.autoplay ?? true, [true, false]),
    waitOnLast: checkChoice('waitOnLast', options.waitOnLast ?? false, [true, false]),
    interval:
      typeof interval === 'function'
        ? interval
        : checkTime('interval', interval ?? DEFAULT_INTERVAL),
    transitionDuration: checkTime('transitionDuration', options.transitionDuration ?? 3000),
    loadTimeout: checkTime('loadTimeout', options.loadTimeout ?? 10000),
    order: checkChoice('order', options.order ?? 'loop', ORDERS),
    trackBy: checkTrackBy(options.trackBy),
  };
}

/** An item's own time. A mistake in the app's function goes to `report`, and the item gets the default. */
export function intervalOf(
  { interval }: Settings,
  item: unknown,
  index: number,
  report: (error: unknown) => void,
): number | 'ended' {
  if (typeof interval !== 'function') return interval;
  try {
    const time = interval(item, index) ?? DEFAULT_INTERVAL;
    const allowed = "a time in ms, 'ended' or undefined";
    check(time === 'ended' || isTime(time), `interval of item ${index}`, time, allowed);
    return time;
  } catch (error) {
    report(error);
    return DEFAULT_INTERVAL;
  }
}
