import type { KenBurnsPlanner } from 'dissolve-lib/core';
import { DEFAULT_ZOOM } from 'dissolve-lib/engine/slides';

/** A move that never crops: the picture grows until it fills its box, or shrinks from there. */
export const planContainMove: KenBurnsPlanner = ({ options, turn, plan }) => {
  const { from, to, direction, zoom = DEFAULT_ZOOM } = options;
  if (from || to) return plan(options);
  // Half the zoom, or the picture would be too small. A zoom below 1 gets no bleed, which would crop.
  const [small, full] = [2 / (1 + zoom), 0.999].map((zoom) => ({ x: 0.5, y: 0.5, zoom }));
  const shrinks = direction === 'out' || (direction !== 'in' && turn % 2 === 1);
  return shrinks ? [full, small] : [small, full];
};
