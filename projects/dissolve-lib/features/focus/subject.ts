import type { Point } from 'dissolve-lib/core';

/** The side of the square that a picture is squeezed into, in pixels. */
export const SIDE = 48;

/** Brightness, red against green, and yellow against blue. No hue counts for more than its opposite. */
const CHANNELS = [
  [0.3, 0.6, 0.1],
  [1, -1, 0],
  [0.5, 0.5, -1],
];
/** How far above the middle of a figure its head is looked for, as a share of the picture's height. */
const HEADROOM = 0.08;

/**
 * Where the subject is, in `SIDE` × `SIDE` pixels of RGBA. The background is what can be reached
 * from the border without crossing a change of colour (Zhang and others, 2015).
 */
export function subjectOf(pixels: ArrayLike<number>): Point {
  const barriers = CHANNELS.map(([red, green, blue]) =>
    barrierDistances(
      Array.from(
        { length: SIDE * SIDE },
        (_, at) => red * pixels[4 * at] + green * pixels[4 * at + 1] + blue * pixels[4 * at + 2],
      ),
    ),
  );
  const columns = Array(SIDE).fill(0);
  const rows = Array(SIDE).fill(0);
  barriers[0].forEach((barrier, at) => {
    const x = at % SIDE;
    const y = Math.floor(at / SIDE);
    const offCentre = Math.hypot(x / SIDE - 0.5, y / SIDE - 0.5);
    const weight =
      (barrier + barriers[1][at] + barriers[2][at]) ** 2 * Math.exp(-2.5 * offCentre ** 2);
    columns[x] += weight;
    rows[y] += weight;
  });
  return {
    x: quantile(columns, 0.5),
    y: Math.max(quantile(rows, 0.25), quantile(rows, 0.5) - HEADROOM),
  };
}

/** For each pixel, the least range of values on a path to the border, by three sweeps. */
function barrierDistances(values: number[]): number[] {
  const isInner = (at: number): boolean =>
    (at + 1) % SIDE > 1 && at > SIDE && at < SIDE * (SIDE - 1);
  const distances = values.map((_, at) => (isInner(at) ? Infinity : 0));
  const highs = [...values];
  const lows = [...values];
  for (const step of [1, -1, 1]) {
    for (let at = step > 0 ? 0 : values.length - 1; at in values; at += step) {
      for (let side = 1; distances[at] && side <= SIDE; side *= SIDE) {
        const high = Math.max(highs[at - step * side], values[at]);
        const low = Math.min(lows[at - step * side], values[at]);
        if (high - low >= distances[at]) continue;
        distances[at] = high - low;
        highs[at] = high;
        lows[at] = low;
      }
    }
  }
  return distances;
}

/** The position, from 0 to 1, with `share` of the weight before it; with no weight, 0.5. */
function quantile(weights: number[], share: number): number {
  let left = share * weights.reduce((sum, weight) => sum + weight);
  return left ? (weights.findIndex((weight) => (left -= weight) < 0) + 0.5) / SIDE : 0.5;
}
