import { AsyncPipe } from '@angular/common';
import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { CrossDissolve, SequenceDissolve, TransitionItem } from 'dissolve-lib';
import timeline from './old-timeline.json';

const TIMES = { interval: 100, transitionDuration: 10 };
const tracks = ({ itemA, itemB }) => [itemA.data, itemB.data];

beforeEach(() => jest.useFakeTimers({ now: 0, doNotFake: ['queueMicrotask'] }));
afterEach(() => jest.restoreAllMocks());

describe.each(timeline.runs)('$class with $options, as recorded from the old package', (run) => {
  const make = () => new { CrossDissolve, SequenceDissolve }[run.class]!(run.data, run.options);

  it('sends the same events at the same times, on document and as a stream', () => {
    const [sent, streamed]: any[][] = [[], []];
    jest
      .spyOn(document, 'dispatchEvent')
      .mockImplementation(({ type }) => !!sent.push([Date.now(), type]));
    const dissolve = make();
    dissolve.classChanges$.subscribe(({ name }) => streamed.push([Date.now(), name]));
    dissolve.animate();
    jest.advanceTimersByTime(run.events.at(-1)![0] as number);

    const isNew = ([, name]) => /da-invisible|da-hidden/.test(name);
    expect(sent.filter((event) => !isNew(event))).toEqual(run.events);
    expect(sent.filter(isNew).length).toBeGreaterThan(4);
    expect(streamed).toEqual(sent);
  });

  it('has the same data on its tracks', () => {
    const dissolve = make().animate();
    const seen = run.data_on_tracks.map(([time]) => {
      jest.advanceTimersByTime((time as number) - Date.now());
      return [time, ...tracks(dissolve)];
    });
    expect(seen).toEqual(run.data_on_tracks);
  });
});

describe('a dissolve', () => {
  it('holds data on both tracks before it starts, and repeats an only item', () => {
    const dissolve = new CrossDissolve(['a', 'b'], { staticKlasses: 'bg' });
    expect(dissolve.itemA).toEqual(new TransitionItem(1, 'show', 'da-visible bg', 'a', 0));
    expect(dissolve.itemB).toEqual(new TransitionItem(2, 'hide', 'da-invisible bg', 'b', 1));
    expect(tracks(new SequenceDissolve(['a']).animate())).toEqual(['a', 'a']);
    expect(jest.getTimerCount()).toBe(0);
  });

  it('shows by its state which item is in view, in a new item each time, from a copy of its list', () => {
    const list = ['a', 'b', 'c'];
    const dissolve = new CrossDissolve(list, TIMES).animate();
    const first = dissolve.itemA;
    list[2] = 'changed';
    jest.advanceTimersByTime(105);
    expect(dissolve.itemA.klass).toMatch(/da-fade-out.*da-leaving|da-leaving.*da-fade-out/);
    jest.advanceTimersByTime(10);
    expect([dissolve.itemB.state, dissolve.itemA.state]).toEqual(['show', 'hide']);
    expect(tracks(dissolve)).toEqual(['c', 'b']);
    expect(first).toEqual(new TransitionItem(1, 'show', 'da-visible', 'a', 0));
  });

  it('announces a class before it is applied', () => {
    const dissolve = new CrossDissolve(['a', 'b'], TIMES).animate();
    const current: boolean[] = [];
    dissolve.classChanges$.subscribe(({ item, klass, status }) =>
      current.push(dissolve[item].klass.includes(klass) === (status === 'WILL-REMOVE')),
    );
    jest.advanceTimersByTime(500);
    expect(new Set(current)).toEqual(new Set([true]));
  });

  it.each([
    [{}, 1000],
    [{ fadeInOverride: 'in' }, 960],
    [{ fadeOutOverride: 'out' }, 960],
  ])('times the fades of a sequence with %j at %i ms', (overrides, fade) => {
    const dissolve = new SequenceDissolve(['a', 'b'], {
      interval: 0,
      transitionDuration: 1000,
      ...overrides,
    });
    const times: number[] = [];
    dissolve.animate().events$.subscribe(() => times.push(Date.now()));
    jest.advanceTimersByTime(2000);
    expect(times[1] - times[0]).toBe(2 * fade);
  });

  it('waits for a list, never makes a second loop, and takes new data', () => {
    const dissolve = new CrossDissolve<string>([], TIMES).animate();
    expect([dissolve.itemA.klass, jest.getTimerCount()]).toEqual(['da-invisible', 0]);
    expect(tracks(dissolve.animate(['a', 'b']).animate())).toEqual(['a', 'b']);
    expect(jest.getTimerCount()).toBe(1);
    dissolve.animate(['x', 'y']);
    jest.advanceTimersByTime(10);
    expect([dissolve.itemB.state, ...tracks(dissolve)]).toEqual(['show', 'y', 'x']);
  });

  it('pauses, plays and navigates', () => {
    const dissolve = new CrossDissolve(['a', 'b', 'c', 'd'], TIMES).animate();
    const route: number[] = [];
    dissolve.events$.subscribe((event) => event.type === 'dissolveEnd' && route.push(event.to));
    dissolve.pause();
    for (const move of [
      () => dissolve.previous(),
      () => dissolve.next(),
      () => dissolve.goTo(99),
    ]) {
      move();
      jest.advanceTimersByTime(1000);
    }
    dissolve.play();
    jest.advanceTimersByTime(110);
    expect(route).toEqual([3, 0, 3, 0]);
  });

  it('is held by a hidden tab', () => {
    new CrossDissolve(['a', 'b'], TIMES).animate();
    expect(jest.getTimerCount()).toBe(1);
    jest.spyOn(document, 'visibilityState', 'get').mockReturnValue('hidden');
    document.dispatchEvent(new Event('visibilitychange'));
    expect(jest.getTimerCount()).toBe(0);
  });

  it.each(['outside', 'a listener'])(
    'ends its fade and its streams when destroyed from %s',
    (from) => {
      const dissolve = new CrossDissolve(['a', 'b'], TIMES).animate();
      const seen: string[] = [];
      dissolve.events$.subscribe({
        next({ type }) {
          seen.push(type);
          if (from === 'a listener') dissolve.destroy();
        },
        complete: () => seen.push('complete'),
      });
      jest.advanceTimersByTime(105);
      dissolve.destroy();
      dissolve.animate();
      expect(seen).toEqual(['dissolveStart', 'dissolveEnd', 'complete']);
      expect(jest.getTimerCount()).toBe(0);
    },
  );

  it.each([
    [undefined, { interval: -1 }, 'interval must be a number from 0 to 2147483647, but is -1'],
    [undefined, { interval: 2 ** 31 }, 'but is 2147483648'],
    [
      undefined,
      { transitionDuration: NaN },
      'transitionDuration must be a number from 0 to 2147483647, but is NaN',
    ],
    [
      undefined,
      { order: 'up' },
      "order must be one of 'loop', 'once', 'bounce', 'shuffle', but is 'up'",
    ],
    [undefined, 5000, 'options must be an object such as { interval: 5000 }, but is 5000'],
    ['abc', { interval: 5 }, "data must be an array, but is 'abc'"],
  ])('refuses %j with %j, and plays on', (data: any, options: any, message) => {
    const dissolve = new CrossDissolve(Object.freeze(['a', 'b', 'c']), TIMES).animate();
    expect(() => dissolve.animate(data, options)).toThrow(message);
    jest.advanceTimersByTime(110);
    expect(tracks(dissolve)).toEqual(['c', 'b']);
  });

  it('updates an OnPush view, and ends with the component that provides it', async () => {
    @Component({
      imports: [AsyncPipe],
      providers: [CrossDissolve],
      changeDetection: ChangeDetectionStrategy.OnPush,
      template: '{{ dissolve.itemA.data }} {{ (dissolve.itemB$ | async)?.state }}',
    })
    class Host {
      dissolve = inject(CrossDissolve).animate(['a', 'b', 'c'], TIMES);
    }
    const fixture = TestBed.createComponent(Host);
    await jest.advanceTimersByTimeAsync(50);
    expect(fixture.nativeElement.textContent).toBe('a hide');
    await jest.advanceTimersByTimeAsync(100);
    expect(fixture.nativeElement.textContent).toBe('c show');
    fixture.destroy();
    await jest.advanceTimersByTimeAsync(20);
    expect(jest.getTimerCount()).toBe(0);
  });
});

describe('a list that is sent again', () => {
  it.each([
    ['equal content', (id) => ({ id }), undefined],
    ['a field to track', (id, poll) => ({ id, src: `${id}?${poll}` }), 'id'],
    ['nothing the same', (id, poll) => ({ id, poll }), undefined],
  ])('moves on, for items with %s', (_, itemOf, trackBy) => {
    jest.useFakeTimers();
    const listOf = (poll) => [0, 1, 2].map((id) => itemOf(id, poll));
    const cross = new CrossDissolve(listOf(0), {
      interval: 700,
      transitionDuration: 100,
      trackBy,
    }).animate();
    const route: number[] = [];
    cross.events$.subscribe(
      (event: any) =>
        event.type === 'dissolveEnd' && event.cause === 'timer' && route.push(event.to),
    );
    for (let poll = 1; poll <= 14; poll++) {
      jest.advanceTimersByTime(300);
      cross.animate(listOf(poll));
    }
    expect(route.slice(0, 4)).toEqual([1, 2, 0, 1]);
    cross.destroy();
  });
});
