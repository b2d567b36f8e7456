import type { KenBurnsPlanner } from 'dissolve-lib/core';
import { DEFAULT_ZOOM } from 'dissolve-lib/engine/slides';

/** A move that keeps a picture whole: it grows until it fills its box, or shrinks from there. */
export const planWholeMove: KenBurnsPlanner = ({ options, turn, plan }) => {
  const { from, to, direction, zoom = DEFAULT_ZOOM } = options;
  if (from || to) return plan(options);
  // Half the zoom, or the picture would be lost in its fill. The whole view gives up the bleed.
  const [small, whole] = [2 / (1 + zoom), 0.999].map((zoom) => ({ x: 0.5, y: 0.5, zoom }));
  const shrinks = direction === 'out' || (direction !== 'in' && turn % 2 === 1);
  return shrinks ? [whole, small] : [small, whole];
};
