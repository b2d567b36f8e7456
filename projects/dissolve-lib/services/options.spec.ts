import { ErrorHandler } from '@angular/core';
import { CrossDissolve, SequenceDissolve } from 'dissolve-lib';
import { Subject } from 'rxjs';

const ITEMS = ['a', 'b', 'c', 'd'];
const TIMES = { interval: 100, transitionDuration: 10 };

function play(options = {}, items: any = ITEMS, type: any = CrossDissolve) {
  const show = new type(items, { ...TIMES, ...options });
  const events: any[] = [];
  show.events$.subscribe((event) => events.push({ ...event, at: Date.now() }));
  const timesOf = (type) => events.filter((event) => event.type === type).map(({ at }) => at);
  return { show: show.animate(), events, timesOf };
}

let warn;
beforeEach(() => {
  jest.useFakeTimers({ now: 0, doNotFake: ['queueMicrotask'] });
  warn = jest.spyOn(console, 'warn').mockImplementation();
});
afterEach(() => jest.restoreAllMocks());

describe('autoplay: false', () => {
  it('sets no timer and no hold, and a step still fades', () => {
    const { show, timesOf } = play({ autoplay: false });
    expect([jest.getTimerCount(), show.isPaused(), show.holds()]).toEqual([0, false, []]);
    show.next();
    jest.advanceTimersByTime(1000);
    expect([timesOf('dissolveEnd'), show.progress()]).toEqual([[10], undefined]);
  });
});

describe('startIndex', () => {
  it.each([
    [2, 'c'],
    [9, 'd'],
  ])('%i is on the track from the start, with no event', (startIndex, data) => {
    const { show, events } = play({ startIndex });
    expect([show.itemA.data, show.itemA.state, events]).toEqual([data, 'show', []]);
  });

  it('waits for a list that comes later, and is not used for the lists after that', () => {
    const lists = new Subject<string[]>();
    const { show, events } = play({ startIndex: 2 }, lists);
    const seen: unknown[] = [];
    show.itemA$.subscribe(({ data }) => seen.push(data));
    lists.next([]);
    lists.next(ITEMS);
    expect([seen, events]).toEqual([[undefined, 'c'], []]);
    lists.next(['x', 'y', 'z']);
    expect(show.currentIndex()).toBe(0);
  });

  it('may come with animate(), but moves nothing that is playing', () => {
    const show = new CrossDissolve(ITEMS, TIMES).animate(null, { startIndex: 3 });
    expect([show.itemA.data, show.itemA.klass]).toEqual(['d', 'da-visible']);
    show.configure({ startIndex: 1 });
    expect(show.targetIndex()).toBe(3);
  });

  it('gives way to a goTo() before the list', () => {
    const { show } = play({ startIndex: 1 }, []);
    show.goTo(3);
    expect(show.animate(ITEMS).itemA.data).toBe('d');
  });
});

describe('an interval for each item', () => {
  it('is asked once for each appearance, and undefined is the default', () => {
    const interval = jest.fn((item, index) => (item === 'c' ? undefined : 100 * (index + 1)));
    const { timesOf } = play({ interval });
    jest.advanceTimersByTime(8400);
    expect(timesOf('dissolveStart')).toEqual([100, 310, 8320]);
    expect(interval.mock.calls.map(([item]) => item)).toEqual([...ITEMS, 'a']);
  });

  it("follows an item's data in a new list", () => {
    const list = (time) => [{ src: 'a', time }, { src: 'b' }];
    const { show, timesOf } = play({ interval: ({ time }) => time }, list(100));
    show.animate(list(300));
    jest.advanceTimersByTime(1000);
    expect(timesOf('dissolveStart')).toEqual([300]);
  });

  it("gives 'ended' the default time where there is no box", () => {
    const { show } = play({ interval: () => 'ended' });
    expect(show.progress()).toMatchObject({ duration: 8000 });
  });

  it('reports a wrong answer by name, and plays on', () => {
    const report = jest.spyOn(ErrorHandler.prototype, 'handleError').mockImplementation();
    const { timesOf } = play({ interval: (item) => (item === 'a' ? '5s' : 100) });
    jest.advanceTimersByTime(8000);
    expect(timesOf('dissolveStart')).toEqual([8000]);
    expect(report.mock.calls.map(([{ message }]) => message)).toEqual([
      "dissolve-lib: interval of item 0 must be a time in ms, 'ended' or undefined, but is '5s'.",
    ]);
  });
});

describe('waitOnLast', () => {
  const ONCE = { order: 'once', waitOnLast: true };

  it.each([
    [['a', 'b'], false, 110],
    [['a', 'b'], true, 210],
    [['a'], true, 100],
  ])('for %j is %s: it finishes at %i ms', (items, waitOnLast, time) => {
    const { timesOf } = play({ order: 'once', waitOnLast }, items);
    jest.advanceTimersByTime(5000);
    expect([timesOf('finished'), jest.getTimerCount()]).toEqual([[time], 0]);
  });

  it('shows progress on the last item, and waits out a pause', () => {
    const { show, timesOf } = play({ ...ONCE, startIndex: 3 });
    jest.advanceTimersByTime(40);
    show.pause();
    expect(show.progress()).toEqual({ running: false, duration: 100, elapsed: 40 });
    jest.advanceTimersByTime(1000);
    show.play();
    jest.advanceTimersByTime(1000);
    expect([timesOf('finished'), show.progress()]).toEqual([[1100], undefined]);
  });

  it.each([[['a']], [['a', 'b']]])('plays %j again after it has finished', (items) => {
    const { show, timesOf } = play(ONCE, items);
    jest.advanceTimersByTime(1000);
    show.toggle();
    expect(show.isStopped()).toBe(false);
    jest.advanceTimersByTime(1000);
    expect(timesOf('finished').length).toBe(2);
  });
});

describe('configure()', () => {
  it('keeps the items, the elapsed time and the other options', () => {
    const { show, timesOf } = play({ staticKlasses: 'own' });
    jest.advanceTimersByTime(60);
    const before = [show.itemA, show.itemB];
    show.configure({ interval: 300 });
    expect(show.itemA === before[0] && show.itemB === before[1]).toBe(true);
    jest.advanceTimersByTime(300);
    expect([timesOf('dissolveStart'), timesOf('dissolveEnd')]).toEqual([[300], [310]]);
  });

  it('turns autoplay off and on, and changes the order, in the middle of a fade', () => {
    const { show, events } = play({ startIndex: 2 });
    jest.advanceTimersByTime(105);
    show.configure({ autoplay: false, order: 'bounce' });
    jest.advanceTimersByTime(1000);
    show.configure({ autoplay: true });
    jest.advanceTimersByTime(100);
    expect(events.map(({ to, at }) => [to, at])).toEqual([
      [3, 100],
      [3, 110],
      [2, 1205],
    ]);
  });

  it('does not start a service', () => {
    new CrossDissolve(ITEMS).configure(TIMES);
    expect(jest.getTimerCount()).toBe(0);
  });

  it.each([
    [{ autoplay: 'no' }, "autoplay must be one of true, false, but is 'no'"],
    [{ waitOnLast: 1 }, 'waitOnLast must be one of true, false, but is 1'],
    [{ startIndex: -1 }, 'startIndex must be a whole number from 0, but is -1'],
    [{ startIndex: 1.5 }, 'startIndex must be a whole number from 0, but is 1.5'],
    [{ interval: 'ended' }, /interval must be a number .* but is 'ended'/],
  ])('refuses %j, and plays on', (options, message) => {
    const { show, timesOf } = play();
    expect(() => show.configure({ transitionDuration: 99, ...options })).toThrow(message);
    jest.advanceTimersByTime(110);
    expect(timesOf('dissolveEnd')).toEqual([110]);
  });
});

describe('the signals', () => {
  it('progress() changes when the timer starts, stops or resumes, and not otherwise', () => {
    const { show } = play();
    const running = show.progress();
    expect(running).toEqual({ running: true, duration: 100, elapsed: 0 });
    jest.advanceTimersByTime(30);
    show.animate([...ITEMS]);
    expect(show.progress()).toBe(running);
    show.pause();
    expect(show.progress()).toEqual({ running: false, duration: 100, elapsed: 30 });
    show.play();
    expect(show.progress()).toEqual({ running: true, duration: 100, elapsed: 30 });
    jest.advanceTimersByTime(75);
    expect(show.progress()).toBeUndefined();
    jest.advanceTimersByTime(5);
    expect(show.progress()).toEqual(running);
  });

  it('targetIndex() runs ahead while a step waits for a fade', () => {
    const { show } = play();
    show.next();
    show.next();
    expect([show.currentIndex(), show.targetIndex(), show.isLoading()]).toEqual([1, 2, false]);
  });

  it('hold() stops autoplay until every hold is released, and is no pause', () => {
    const { show, timesOf } = play();
    const [first, second] = [show.hold(), show.hold()];
    first();
    jest.advanceTimersByTime(500);
    expect([show.holds(), show.isPaused(), show.isStopped()]).toEqual([['drag'], false, false]);
    second();
    jest.advanceTimersByTime(100);
    expect(timesOf('dissolveStart')).toEqual([600]);
    expect(() => show.hold('paused')).toThrow('reason must be one of');
  });

  it.each([CrossDissolve, SequenceDissolve])('item.index is that of its data (%p)', (type) => {
    const { show } = play({}, ITEMS, type);
    for (let time = 0; time < 600; time += 5) {
      if (time === 250) show.animate(['x', ...ITEMS]);
      for (const { index, data } of show.tracks) expect(show.items()[index]).toBe(data);
      jest.advanceTimersByTime(5);
    }
  });
});

describe('in a development build, a service warns once', () => {
  it('of a step without animate(), but not of a goTo() just before it', async () => {
    const early = new CrossDissolve(ITEMS);
    early.goTo(2);
    early.animate();
    await Promise.resolve();
    expect(warn).not.toHaveBeenCalled();

    const forgotten = new CrossDissolve(ITEMS);
    forgotten.next();
    forgotten.goTo(3);
    await Promise.resolve();
    expect(warn.mock.calls).toEqual([[expect.stringContaining('animate() was never called')]]);
  });

  it('of an interval field that it does not read', () => {
    const items = [{ src: 'a', interval: 5 }, { src: 'b' }];
    new CrossDissolve(items).animate(null, { interval: (item) => item.interval });
    expect(warn).not.toHaveBeenCalled();
    new CrossDissolve(items).animate().animate([...items]);
    expect(warn.mock.calls).toEqual([[expect.stringContaining('(item) => item.interval')]]);
  });
});
