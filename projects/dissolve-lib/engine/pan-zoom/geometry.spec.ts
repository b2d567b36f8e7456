import fc from 'fast-check';
import { coverOf } from 'dissolve-lib/util';
import { planMove, planPlainZoom, SAME_SHAPE, transformOf } from './geometry';
import { checkKenBurns, DIRECTIONS } from './options';

const between = (min, max) => fc.double({ min, max, noNaN: true });
const point = fc.record({ x: between(0, 1), y: between(0, 1) });
const view = fc.record({ x: between(0, 1), y: between(0, 1), zoom: between(1, 5) });
const options = fc.record(
  {
    zoom: between(1, 5),
    direction: fc.constantFrom(...DIRECTIONS),
    focus: point,
    from: view,
    to: view,
  },
  { requiredKeys: [] },
);
const shape = between(0.1, 10);

/** Where a point of the picture lands in the box, as a browser interpolates the transforms. */
function project(cover, move, progress, point) {
  const [from, to] = move.map((end) =>
    transformOf(cover, end)
      .match(/-?[\d.]+(e-?\d+)?/g)!
      .map(Number),
  );
  const [x, y, scale] = from.map((value, at) => value + (to[at] - value) * progress);
  return [cover.x * (x / 100 + point.x * scale), cover.y * (y / 100 + point.y * scale)];
}

function expectCovered(cover, move, progress) {
  expect(Math.max(...project(cover, move, progress, { x: 0, y: 0 }))).toBeLessThanOrEqual(0);
  expect(Math.min(...project(cover, move, progress, { x: 1, y: 1 }))).toBeGreaterThanOrEqual(1);
}

/** A focus on the very edge may lie in the sliver that is kept outside the box. */
function expectInView(cover, move, progress, focus) {
  for (const place of project(cover, move, progress, focus)) {
    expect(Math.abs(place - 0.5)).toBeLessThanOrEqual(0.501);
  }
}

describe('a move', () => {
  it('always covers the box, and keeps the focus in view unless views are given', () => {
    fc.assert(
      fc.property(
        shape,
        shape,
        options,
        fc.nat(9),
        between(0, 1),
        (picture, box, given, turn, progress) => {
          const cover = coverOf(picture, box);
          const move = planMove(cover, given, turn);
          expectCovered(cover, move, progress);
          if (given.focus && !given.from && !given.to)
            expectInView(cover, move, progress, given.focus);
        },
      ),
      { seed: 4, numRuns: 3000 },
    );
  });

  it('does the same when the shape of the picture is unknown', () => {
    fc.assert(
      fc.property(options, fc.nat(9), between(0, 1), (given, turn, progress) => {
        const move = planPlainZoom(given, turn);
        expectCovered(SAME_SHAPE, move, progress);
        if (given.focus) expectInView(SAME_SHAPE, move, progress, given.focus);
      }),
      { seed: 5, numRuns: 1000 },
    );
  });

  it('goes exactly between views that show no edge', () => {
    const [from, to] = [
      { x: 0.5, y: 0.5, zoom: 1 },
      { x: 0.6, y: 0.4, zoom: 1.4 },
    ];
    expect(planMove(SAME_SHAPE, { from, to, direction: 'left', focus: { x: 0, y: 0 } }, 0)).toEqual(
      [from, to],
    );
  });

  it('pans a portrait from top to bottom in a wide box', () => {
    const [from, to] = planMove(coverOf(0.5, 2), { direction: 'down', zoom: 1 }, 0);
    expect([from.y, to.y]).toEqual([0.125, 0.875]);
  });

  it('heads for another corner on each turn, up to a zoom of 1.2', () => {
    const ends = [0, 1, 2, 3].map((turn) => planMove(SAME_SHAPE, {}, turn)[1]);
    expect(new Set(ends.map(({ x, y }) => `${x > 0.5} ${y > 0.5}`)).size).toBe(4);
    expect(ends.map(({ zoom }) => zoom)).toEqual([1.2, 1.2, 1.2, 1.2]);
  });
});

it.each([
  [{ zoom: 0.9 }, 'kenBurns.zoom must be a number from 1 to 1000, but is 0.9'],
  [{ zoom: Infinity }, 'kenBurns.zoom must be a number from 1 to 1000, but is Infinity'],
  [{ focus: { x: 1.1, y: 0 } }, 'kenBurns.focus.x must be a number from 0 to 1, but is 1.1'],
  [{ from: { y: NaN } }, 'kenBurns.from.y must be a number from 0 to 1, but is NaN'],
  [{ to: { zoom: 0 } }, 'kenBurns.to.zoom must be a number from 1 to 1000, but is 0'],
  [{ duration: -5 }, 'kenBurns.duration must be a number from 0 to 2147483647, but is -5'],
  [
    { direction: 'north' },
    /kenBurns.direction must be one of 'auto', .*'bottom-right', but is 'north'/,
  ],
  ['fast', "kenBurns must be a boolean or an object of options, but is 'fast'"],
])('refuses the options %j', (given: any, message) => {
  expect(() => checkKenBurns(given)).toThrow(message);
});
