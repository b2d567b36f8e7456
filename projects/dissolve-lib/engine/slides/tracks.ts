import type { TransitionItem } from 'dissolve-lib/core';
import { parentOf, unmasked } from 'dissolve-lib/util';
import type { MoveTiming } from './move-timing';

// Shared state through which Ken Burns finds a track's timing without importing the services.

/**
 * `appearance` stays the same object until the track shows another item. `dragged` tells whether a drag
 * has brought it into view before its turn.
 */
export const trackTimings = /* @__PURE__ */ new WeakMap<
  object,
  MoveTiming & { appearance?: object; turn: number; dragged: () => boolean }
>();

/** The classes of the two tracks in a box. */
export const TRACK_CLASSES = { itemA: 'da-track-a', itemB: 'da-track-b' } as const;

export type TrackName = keyof typeof TRACK_CLASSES;

/** For each `[dissolveTracks]`, its service. */
export const trackBoxes = /* @__PURE__ */ new WeakMap<
  Element,
  () => Record<TrackName, TransitionItem<unknown>> | null | undefined
>();

export function boxOf(track: Element): HTMLElement {
  return unmasked(parentOf(track)!).closest('.dissolve-tracks')!;
}

/** The item of the closest track around an element. It reads signals. */
export function closestTrack(element: Element): TransitionItem<unknown> | undefined {
  let name: TrackName | undefined;
  for (let outer: Element | undefined = element; outer; outer = parentOf(outer)) {
    const service = trackBoxes.get(outer)?.();
    // Always read the signal, so that a `klass` that is rendered late is found at the next change.
    const item = service?.[name ?? 'itemB'];
    if (item && name) return item;
    if (outer.classList.contains(TRACK_CLASSES.itemA)) name ??= 'itemA';
    if (outer.classList.contains(TRACK_CLASSES.itemB)) name ??= 'itemB';
  }
  return undefined;
}
