import { computed } from '@angular/core';
import { Controller } from './controller';

/** A controller whose slides load and change at once. */
function setUp(order: any = 'loop') {
  const controller: Controller = new Controller({
    preload: (_item, _index, ready) => ready(),
    options: () => ({ autoplay: true, waitOnLast: false }),
    cancelPreload: () => undefined,
    show: (change) => change?.done(),
    clear: () => undefined,
    interval: () => 1000,
    update: () => controller.updateSignals(),
  });
  const events: any[] = [];
  controller.events.subscribe({
    next: (event) => events.push(event),
    complete: () => events.push('complete'),
  });
  controller.player.setList(['a', 'b', 'c'], order);
  controller.start();
  return { controller, events };
}

beforeEach(() => jest.useFakeTimers());
afterEach(() => jest.useRealTimers());

it('keeps a pause reason until its last owner clears it', () => {
  const { controller, events } = setUp();
  controller.hold('first', 'hover', true);
  controller.hold('second', 'hover', true);
  controller.hold('first', 'hover', false);
  expect(controller.holds()).toEqual(['hover']);
  controller.hold('second', 'hover', false);
  expect(events.map(({ type }) => type)).toEqual(['held', 'resumed']);
});

it('plays from the first slide once it has finished', () => {
  const { controller } = setUp('once');
  jest.advanceTimersByTime(5000);
  expect([controller.index(), controller.stopped()]).toEqual([2, true]);
  controller.toggle();
  expect([controller.index(), controller.stopped()]).toEqual([0, false]);
});

it('takes commands where Angular forbids writing to signals', () => {
  const { controller } = setUp();
  computed(() => [controller.step(1, 'api'), controller.pause()])();
  expect([controller.index(), controller.paused()]).toEqual([1, true]);
});

it('delays events during change detection, and completes after them', async () => {
  const { controller, events } = setUp();
  controller.emitter.deferDuring(() => {
    controller.pause();
    controller.destroy();
  });
  expect(events).toEqual([]);
  await Promise.resolve();
  expect(events).toEqual([{ type: 'held', reasons: ['paused'] }, 'complete']);
});
