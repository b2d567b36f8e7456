import fc from 'fast-check';
import { PlayOrder } from './play-order';

function routeOf(order, count) {
  const route = new PlayOrder();
  route.setList(order, count, () => -1);
  return route;
}

function walk(order, count, steps, start = 0, step: 1 | -1 = 1) {
  const route = routeOf(order, count);
  const indexes: number[] = [];
  for (let position: any = route.positionAt(start); position && indexes.length < steps;) {
    indexes.push(position.index);
    position = route.neighbour(position, step);
  }
  return indexes;
}

describe('orders', () => {
  it.each([
    ['loop', 3, [0, 1, 2, 0, 1, 2, 0]],
    ['once', 3, [0, 1, 2]],
    ['bounce', 3, [0, 1, 2, 1, 0, 1, 2]],
    ['bounce', 2, [0, 1, 0, 1, 0, 1, 0]],
    ['shuffle', 1, [0]],
  ])('%s walks %i slides', (order, count, indexes) => {
    expect(walk(order, count, 7)).toEqual(indexes);
  });

  it('loops backward past the first slide, which once does not', () => {
    expect(walk('loop', 3, 3, 1, -1)).toEqual([1, 0, 2]);
    expect(walk('once', 3, 3, 1, -1)).toEqual([1, 0]);
  });

  it('shuffles all slides once before any again, and none twice running', () => {
    fc.assert(
      fc.property(fc.integer({ min: 2, max: 12 }), fc.nat(), (count, start) => {
        const indexes = walk('shuffle', count, count * 8, start % count);
        for (let round = 0; round < 8; round++) {
          expect(new Set(indexes.slice(round * count, (round + 1) * count)).size).toBe(count);
        }
        expect(indexes.filter((index, at) => index === indexes[at - 1])).toEqual([]);
      }),
      { seed: 1 },
    );
  });

  it('retraces a shuffle on the way back', () => {
    const route = routeOf('shuffle', 50);
    const second = route.neighbour(route.positionAt(7), 1)!;
    expect(route.neighbour(route.neighbour(second, 1), -1)!.index).toBe(second.index);
    expect(route.neighbour(second, -1)!.index).toBe(7);
  });
});
