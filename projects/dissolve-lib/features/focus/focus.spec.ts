import fc from 'fast-check';
import { coverOf } from 'dissolve-lib/util';
import { DIRECTIONS, halfView, planWith } from 'dissolve-lib/engine/pan-zoom';
import { cropAround, planAround } from './keep-in-view';
import { SIDE, subjectOf } from './subject';

/** A rectangle of one colour on a ground of another, which is shaded from top to bottom. */
function draw(ground: number[], figure: number[], [left, top, width, height]: number[]) {
  return Array.from({ length: SIDE * SIDE }, (_, at) => {
    const [x, y] = [(at % SIDE) / SIDE, Math.floor(at / SIDE) / SIDE];
    const inside = x >= left && x < left + width && y >= top && y < top + height;
    return [...(inside ? figure : ground.map((value) => value + 20 * y)), 255];
  }).flat();
}

describe('the subject', () => {
  it.each([[[255, 224, 196]], [[198, 134, 66]], [[60, 36, 24]], [[40, 60, 220]]])(
    'is found whatever its colour: %j',
    (colour) => {
      const { x, y } = subjectOf(draw([90, 140, 110], colour, [0.7, 0.2, 0.15, 0.15]));
      expect(Math.hypot(x - 0.775, y - 0.275)).toBeLessThan(0.05);
    },
  );

  it('is above the middle of a standing figure', () => {
    expect(subjectOf(draw([200, 200, 200], [30, 30, 90], [0.4, 0.1, 0.2, 0.8])).y).toBeLessThan(
      0.45,
    );
  });
});

describe('boxes', () => {
  const share = (min, max) => fc.double({ min, max, noNaN: true });
  const box = fc.record({
    x: share(0, 0.8),
    y: share(0, 0.8),
    width: share(0, 0.2),
    height: share(0, 0.2),
  });
  const options = fc.record({ zoom: share(1, 4), direction: fc.constantFrom(...DIRECTIONS) });

  it('stay in the crop and in the whole move; the largest, if they cannot all', () => {
    fc.assert(
      fc.property(
        fc.array(box, { minLength: 1, maxLength: 4 }),
        share(0.25, 4),
        options,
        (boxes, ratio, options) => {
          const cover = coverOf(ratio, 1);
          const edges = (box, axis) => [
            box[axis],
            box[axis] + box[axis === 'x' ? 'width' : 'height'],
          ];
          const fits = (axis) => {
            const all = boxes.flatMap((one) => edges(one, axis));
            return (Math.max(...all) - Math.min(...all)) * cover[axis] <= 1 - 1e-9;
          };
          const area = ({ width, height }) => width * height;
          const kept =
            fits('x') && fits('y') ? boxes : [boxes.reduce((a, b) => (area(b) > area(a) ? b : a))];
          const position = cropAround(boxes, cover);
          const centre = (axis) => position[axis] - (position[axis] - 0.5) / cover[axis];
          const crop = { x: centre('x'), y: centre('y'), zoom: 1 };

          for (const view of [crop, ...planWith(planAround(boxes), cover, options, 0)]) {
            for (const axis of ['x', 'y'] as const) {
              const half = halfView(cover, axis, view.zoom) + 1e-6;
              expect(Math.abs(view[axis] - 0.5) + half).toBeLessThan(0.5 + 1e-5);
              for (const edge of kept.flatMap((one) => edges(one, axis)))
                expect(Math.abs(edge - view[axis])).toBeLessThan(half);
            }
          }
        },
      ),
      { seed: 7, numRuns: 500 },
    );
  });
});
