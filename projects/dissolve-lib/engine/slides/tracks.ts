import { InjectionToken } from '@angular/core';
import type { TransitionItem } from 'dissolve-lib/core';
import { parentOf, unmasked } from 'dissolve-lib/util';
import type { MoveTiming } from './move-timing';

// Finds a service's tracks, for its box, its carousel and Ken Burns, without importing the services.

/**
 * `appearance` stays the same object until the track shows another item. `previewed` tells whether a drag
 * has brought it into view before its turn.
 */
export const trackTimings = /* @__PURE__ */ new WeakMap<
  object,
  MoveTiming & { appearance?: object; turn: number; previewed: () => boolean }
>();

/** The classes of the two tracks in a box. */
export const TRACK_CLASSES = { itemA: 'da-track-a', itemB: 'da-track-b' } as const;

export type TrackName = keyof typeof TRACK_CLASSES;

type ServicesOfBoxes = WeakMap<
  Element,
  () => Record<TrackName, TransitionItem<unknown>> | null | undefined
>;

/** The service of each box. A track's template may be declared outside its box, and could not inject that. */
export const SERVICES_OF_BOXES = /* @__PURE__ */ new InjectionToken<ServicesOfBoxes>(
  'SERVICES_OF_BOXES',
  { factory: () => new WeakMap() },
);

/** The elements in some boxes that have all these classes. One inside another fades with that, and is left out. */
export function findTracks(boxes: readonly HTMLElement[], classes: string): HTMLElement[] {
  const found = boxes.flatMap((box) => Array.from(box.getElementsByClassName(classes)));
  const all = [...new Set(found)] as HTMLElement[];
  return all.filter((one) => !all.some((other) => other !== one && unmasked(other).contains(one)));
}

export function boxOf(track: Element): HTMLElement {
  return unmasked(parentOf(track)!).closest('.dissolve-tracks')!;
}

/** The item of the closest track around an element. It reads signals. */
export function closestTrack(
  element: Element,
  services: ServicesOfBoxes,
): TransitionItem<unknown> | undefined {
  let name: TrackName | undefined;
  for (let outer: Element | undefined = element; outer; outer = parentOf(outer)) {
    const service = services.get(outer)?.();
    // Always read the signal, so that a `klass` that is rendered late is found at the next change.
    const item = service?.[name ?? 'itemB'];
    if (item && name) return item;
    if (outer.classList.contains(TRACK_CLASSES.itemA)) name ??= 'itemA';
    if (outer.classList.contains(TRACK_CLASSES.itemB)) name ??= 'itemB';
  }
  return undefined;
}
