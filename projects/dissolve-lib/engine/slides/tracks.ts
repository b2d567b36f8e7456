import type { TransitionItem } from 'dissolve-lib/core';
import { parentOf } from 'dissolve-lib/util';
import type { MoveTiming } from './move-timing';

// How Ken Burns finds the time of a service's track, though neither part imports the other.

/** `showing` is the same object for as long as a track shows one appearance of an item. */
export const trackTimings = /* @__PURE__ */ new WeakMap<
  object,
  MoveTiming & { showing?: object }
>();

/** The classes that the two tracks wear in a box. */
export const TRACK_CLASSES = { itemA: 'da-track-a', itemB: 'da-track-b' } as const;

export type TrackName = keyof typeof TRACK_CLASSES;

/** For each `[dissolveTracks]`, its service. */
export const trackBoxes = /* @__PURE__ */ new WeakMap<
  Element,
  () => Record<TrackName, TransitionItem<unknown>> | null | undefined
>();

/** The item of the track that an element is, or lies in. It reads signals. */
export function closestTrack(element: Element): TransitionItem<unknown> | undefined {
  let name: TrackName | undefined;
  for (let outer: Element | undefined = element; outer; outer = parentOf(outer)) {
    const service = trackBoxes.get(outer)?.();
    // Read in any case, so that a `klass` which is rendered late is noticed at the next change.
    const item = service?.[name ?? 'itemB'];
    if (item && name) return item;
    if (outer.classList.contains(TRACK_CLASSES.itemA)) name ??= 'itemA';
    if (outer.classList.contains(TRACK_CLASSES.itemB)) name ??= 'itemB';
  }
  return undefined;
}
