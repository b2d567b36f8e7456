import fc from 'fast-check';
import { Gestures } from './gestures';
import { clampToLimits, resizeView, FIT, scaleAbout } from './view';

const SEEDED = { seed: 6, numRuns: 400 };
const length = fc.integer({ min: 100, max: 2000 });
const point = fc.record({
  x: fc.integer({ min: -50, max: 900 }),
  y: fc.integer({ min: -50, max: 900 }),
});
const limits = fc
  .record({
    width: length,
    height: length,
    share: fc.integer({ min: 10, max: 100 }),
    tall: fc.boolean(),
    maxScale: fc.integer({ min: 4, max: 12 }),
  })
  .map(({ width, height, share, tall, maxScale }) => ({
    box: { width, height },
    picture: tall
      ? { width: (width * share) / 100, height }
      : { width, height: (height * share) / 100 },
    maxScale,
  }));
const view = fc.record({
  scale: fc.integer({ min: 20, max: 1500 }).map((scale) => scale / 100),
  x: fc.integer({ min: -9000, max: 900 }),
  y: fc.integer({ min: -9000, max: 900 }),
});

/** No edge is further in than it must be: the picture covers the box, or lies in its middle. */
function expectAtRest(view, { box, picture, maxScale }) {
  expect(view.scale).toBeGreaterThanOrEqual(1);
  expect(view.scale).toBeLessThanOrEqual(maxScale);
  for (const [axis, side] of [
    ['x', 'width'],
    ['y', 'height'],
  ]) {
    const before = view[axis] + (view.scale * (box[side] - picture[side])) / 2;
    const after = box[side] - before - view.scale * picture[side];
    if (view.scale * picture[side] <= box[side]) expect(before).toBeCloseTo(after);
    else expect(Math.max(before, after)).toBeLessThan(1e-6);
  }
}

function setUp(limits, view = FIT) {
  const target: any = {
    view,
    resting: true,
    claim: jest.fn(),
    pinchedIn: jest.fn(),
    limits: () => limits,
    interrupt: () => target.view,
  };
  target.follow = (view) => Object.assign(target, { view, resting: false });
  target.settle = (view) => Object.assign(target, { view, resting: true });
  return { target, gestures: new Gestures(target) };
}

const under = (view, { x, y }) => [(x - view.x) / view.scale, (y - view.y) / view.scale];
const PHONE = {
  box: { width: 400, height: 800 },
  picture: { width: 400, height: 300 },
  maxScale: 4,
};

describe('zooming', () => {
  it('ends within its limits from any view, also in a box of another size', () => {
    fc.assert(
      fc.property(view, limits, limits, point, (view, before, after, anchor) => {
        const rested = clampToLimits(view, before, anchor);
        expectAtRest(rested, before);
        const carried = resizeView(rested, before, after);
        expectAtRest(carried, { ...after, maxScale: 12 });
        expect(carried.scale).toBe(rested.scale);
      }),
      SEEDED,
    );
  });

  it('keeps the point under the fingers there, however they move', () => {
    const moves = fc.array(fc.tuple(fc.nat(1), point), { maxLength: 12 });
    fc.assert(
      fc.property(view, limits, point, point, moves, (view, limits, first, second, moves) => {
        const { target, gestures } = setUp(limits, clampToLimits(view, limits));
        const fingers = [first, second];
        const centre = () => ({
          x: (fingers[0].x + fingers[1].x) / 2,
          y: (fingers[0].y + fingers[1].y) / 2,
        });
        const held = under(target.view, centre());
        fingers.forEach((finger, id) => gestures.down(id, finger, 0));
        for (const [id, to] of moves) {
          gestures.move(id, (fingers[id] = to), 1);
          under(target.view, centre()).forEach((value, axis) =>
            expect(value).toBeCloseTo(held[axis]),
          );
        }
      }),
      SEEDED,
    );
  });

  it('ends any sequence of touches, cancelled ones too, within its limits', () => {
    const touch = fc.tuple(
      fc.constantFrom('down', 'move', 'move', 'up', 'cancel'),
      fc.nat(2),
      point,
      fc.nat(200),
    );
    fc.assert(
      fc.property(
        limits,
        fc.array(touch, { maxLength: 40, size: 'max' }),
        fc.boolean(),
        (limits, touches, cancelled) => {
          const { target, gestures } = setUp(limits);
          let time = 0;
          for (const [type, id, at, wait] of touches) {
            time += wait;
            if (type === 'down' || type === 'move') gestures[type](id, at, time);
            else gestures.up(id, time, type === 'cancel');
          }
          for (const id of [0, 1, 2]) gestures.up(id, time, cancelled);
          expect([gestures.phase, target.resting]).toEqual(['idle', true]);
          expectAtRest(target.view, limits);
        },
      ),
      SEEDED,
    );
  });

  it('carries a fling on, but not a drag that has stopped', () => {
    const ends = [60, 500].map((liftedAt) => {
      const { target, gestures } = setUp(PHONE, scaleAbout(FIT, 4, { x: 200, y: 400 }));
      gestures.down(0, { x: 200, y: 400 }, 0);
      for (const time of [20, 40, 60]) gestures.move(0, { x: 200 - time, y: 400 }, time);
      gestures.up(0, liftedAt);
      return target.view.x;
    });
    expect(ends).toEqual([-600 - 60 - 199, -600 - 60]);
  });

  it.each([
    [[100], 1],
    [[400, 100], 0],
  ])('takes a pinch through %j for a wish to close %i times', (spans, times) => {
    const { target, gestures } = setUp(PHONE);
    gestures.down(0, { x: 0, y: 0 }, 0);
    gestures.down(1, { x: 200, y: 0 }, 0);
    for (const x of spans) gestures.move(1, { x, y: 0 }, 1);
    for (const id of [0, 1]) gestures.up(id, 2);
    expect(target.pinchedIn).toHaveBeenCalledTimes(times);
    expect(target.view).toBe(FIT);
  });
});
