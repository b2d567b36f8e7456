import fc from 'fast-check';
import { LiveList } from './live-list';
import { ORDERS } from './play-order';
import { LoadTimeouts } from './load-timeouts';
import { Player } from './player';

/** A player with the parts that a slideshow gives it. */
function playerWithTimeouts(renderer, loadTimeout: number) {
  renderer.options = () => ({ autoplay: true, waitOnLast: false, trackBy: renderer.trackBy });
  const player = new Player<any>(renderer, renderer.emit, (task) => task());
  const list = new LiveList(player);
  const timeouts = new LoadTimeouts<any>(player, {
    loadTimeout: () => loadTimeout,
    isShownLoading: () => false,
    onLate: () => undefined,
    onTimeout: () => timeouts.failedSlides.skipNext('timeout'),
  });
  Object.assign(renderer, { update: () => timeouts.update(), changedList: () => list.changed() });
  const setList = (items, order) => list.set(items, order);
  const destroy = () => (list.reset(), player.destroy());
  return { player, timeouts, setList, destroy };
}

/** A player with a renderer for which the test says when a slide has loaded and a transition is over. */
function setUp(items: unknown[] = ['a', 'b', 'c'], order: any = 'loop') {
  const renderer: any = {
    events: [],
    instant: true,
    broken: [],
    preload(item, _index, ready) {
      expect(player.pinned).toBeUndefined();
      renderer.next = item;
      renderer.load = () => {
        renderer.load = undefined;
        if (renderer.broken.includes(renderer.next)) timeouts.failedSlides.skipNext('error');
        else ready();
      };
      if (renderer.instant) renderer.load();
    },
    cancelPreload() {
      expect(player.pinned).toBeUndefined();
      renderer.next = renderer.load = undefined;
    },
    show(transition) {
      renderer.shown = renderer.next;
      renderer.finish = transition?.done;
    },
    clear: () => (renderer.shown = renderer.next = renderer.load = undefined),
    interval: () => 1000,
    emit: (event) => renderer.events.push(event),
  };
  const { player, timeouts, setList, destroy } = playerWithTimeouts(renderer, 3000);
  setList(items, order);
  player.start();
  const events = (type) => renderer.events.filter((event) => event.type === type);
  return { player, renderer, events, setList, destroy };
}

beforeEach(() => jest.useFakeTimers());

describe('the player', () => {
  it('pauses the timer under a hold, until the last reason is gone', () => {
    const { player, renderer } = setUp();
    jest.advanceTimersByTime(600);
    player.hold('paused', true);
    player.hold('hover', true);
    player.hold('hover', false);
    jest.advanceTimersByTime(9000);
    player.hold('paused', false);
    jest.advanceTimersByTime(399);
    expect(renderer.shown).toBe('a');
    jest.advanceTimersByTime(1);
    expect(renderer.events).toEqual([
      { type: 'held', reasons: ['paused'] },
      { type: 'held', reasons: ['paused', 'hover'] },
      { type: 'held', reasons: ['paused'] },
      { type: 'resumed', reasons: [] },
      { type: 'dissolveStart', from: 0, to: 1, cause: 'timer' },
    ]);
  });

  it('gives a full interval after manual navigation', () => {
    const { player, renderer } = setUp();
    jest.advanceTimersByTime(990);
    player.step(1, 'control');
    renderer.finish();
    jest.advanceTimersByTime(999);
    expect(renderer.shown).toBe('b');
  });

  it('finishes once on the last slide, and can start again', () => {
    const { player, renderer, events } = setUp(['a', 'b'], 'once');
    jest.advanceTimersByTime(1000);
    renderer.finish();
    player.step(1, 'api');
    player.preloadNeighbour(-1);
    player.preloadNeighbour(1);
    expect([events('finished').length, jest.getTimerCount()]).toEqual([1, 0]);
    player.goTo(0, 'api');
    expect(renderer.shown).toBe('a');
  });

  it('waits for a late slide up to the limit, then passes over it', () => {
    const { player, renderer, events } = setUp();
    renderer.instant = false;
    player.goTo(2, 'api');
    jest.advanceTimersByTime(2999);
    expect(renderer.events).toEqual([]);
    jest.advanceTimersByTime(1);
    expect(events('slideError')).toEqual([
      { type: 'slideError', index: 2, slide: 'c', reason: 'timeout' },
    ]);
  });

  it('does not start a late slide by itself while held', () => {
    const { player, renderer, setList } = setUp();
    renderer.instant = false;
    setList(['a', 'b'], 'loop');
    jest.advanceTimersByTime(1500);
    player.hold('paused', true);
    renderer.load();
    expect(renderer.shown).toBe('a');
  });

  const list = fc.uniqueArray(fc.nat(7), { maxLength: 6 });
  const step = fc.constantFrom(1, -1);
  const action = fc.oneof(
    fc.tuple(fc.constant('tick'), fc.nat(4000)),
    fc.tuple(fc.constantFrom('load', 'finish')),
    fc.tuple(fc.constant('step'), step, fc.constant('api')),
    fc.tuple(fc.constant('preloadNeighbour'), step),
    fc.tuple(fc.constant('drag'), fc.boolean()),
    fc.tuple(fc.constant('goTo'), fc.integer({ min: -2, max: 9 }), fc.constant('api')),
    fc.tuple(fc.constant('hold'), fc.constantFrom('paused', 'hover', 'hidden'), fc.boolean()),
    fc.tuple(fc.constant('setList'), list, fc.constantFrom(...ORDERS)),
    fc.tuple(fc.constant('renderer'), fc.record({ instant: fc.boolean(), broken: list })),
  );
  const script = fc.array(action, { maxLength: 60, size: 'max' });

  /** As a drag does: it pins only a slide that could be faded in. */
  function drag(player, fades: boolean) {
    const isStill = player.shownIndex >= 0 && !player.transition && !player.seeking;
    if (!fades && player.pinned) player.pin(false);
    else if (fades && !player.pinned && isStill && player.next?.state === 'loaded')
      player.pin(true);
  }

  function perform({ player, renderer, setList }, [name, ...args]: any[]) {
    if (name === 'setList') setList(...args);
    else if (name === 'tick') jest.advanceTimersByTime(args[0]);
    else if (name === 'load' || name === 'finish') renderer[name]?.();
    else if (name === 'drag') drag(player, args[0]);
    else if (name === 'renderer') Object.assign(renderer, args[0]);
    else player[name](...args);
  }

  it('keeps a valid index, one end for each start and at most one timer, whatever happens', () => {
    fc.assert(
      fc.property(list, script, (items, actions) => {
        jest.clearAllTimers();
        const show = setUp(items);
        const { player, renderer } = show;
        for (const next of actions) {
          perform(show, next);
          expect(jest.getTimerCount()).toBeLessThanOrEqual(player.holds.has('hidden') ? 0 : 1);
          if (player.items.length) expect(player.items[player.index]).toBeDefined();
        }
        show.destroy();
        expect(jest.getTimerCount()).toBe(0);

        const transitions = renderer.events.filter(({ cause }) => cause);
        const starts = transitions.filter(({ type }) => type === 'dissolveStart');
        expect(transitions).toEqual(
          starts.flatMap((start) => [start, { ...start, type: 'dissolveEnd' }]),
        );
      }),
      { seed: 2, numRuns: 500 },
    );
  });

  it('takes a slide that is partly dragged in off the screen only by showing it', () => {
    let pins = 0;
    fc.assert(
      fc.property(list, script, (items, actions) => {
        const show = setUp(items);
        const { player, renderer } = show;
        for (const next of actions) {
          const before = player.pinned && { shown: renderer.shown, next: renderer.next };
          perform(show, next);
          if (!before || next[0] === 'drag') continue;
          pins++;
          if (player.pinned) expect(renderer).toMatchObject(before);
          else expect(renderer.shown).toBe(before.next);
        }
        show.destroy();
      }),
      { seed: 6, numRuns: 500 },
    );
    expect(pins).toBeGreaterThan(100);
  });

  it('plays on once nothing is held or broken, whatever went before', () => {
    fc.assert(
      fc.property(list, script, (items, actions) => {
        const show = setUp(items);
        const { player, renderer, events } = show;
        actions.forEach((next) => perform(show, next));
        Object.assign(renderer, { instant: true, broken: [] });
        for (const reason of [...player.holds]) player.hold(reason, false);
        drag(player, false);

        const before = events('dissolveStart').length;
        for (let round = 0; round < 8; round++) {
          for (const next of [['load'], ['finish'], ['tick', 5000]]) perform(show, next);
        }
        const going = events('dissolveStart').length > before + 2;
        expect(going || player.finished || player.items.length < 2).toBe(true);
        expect(renderer.shown).toBe(player.items[player.index]);
        show.destroy();
      }),
      { seed: 3, numRuns: 500 },
    );
  });
});

describe('a list that is sent again and again', () => {
  const [REST, FADE] = [1000, 200];

  /** Plays in fake time, with slides that take `loading` ms to load. */
  function play(items, order, loading = 0, trackBy?) {
    const seen: any[] = [];
    let preloading, timeout;
    const renderer = {
      preload(item, _index, ready, again) {
        if (!again) {
          clearTimeout(timeout);
          const layer = (preloading = { loaded: false });
          timeout = setTimeout(() => ((layer.loaded = true), preloading.ready()), loading);
        }
        Object.assign(preloading, { item, ready });
        if (preloading.loaded) ready();
      },
      cancelPreload: () => clearTimeout(timeout),
      show(transition) {
        seen.push({ item: preloading.item, listed: player.items, cause: player.transition?.cause });
        if (transition) setTimeout(transition.done, FADE);
      },
      clear: () => undefined,
      trackBy,
      interval: () => REST,
      emit: () => undefined,
    };
    const { player, setList } = playerWithTimeouts(renderer, 5000);
    jest.clearAllTimers();
    setList(items, order);
    player.start();
    return { player, seen, setList };
  }

  const endless = fc.constantFrom(...ORDERS.filter((order) => order !== 'once'));
  const ids = fc.uniqueArray(fc.nat(9), { minLength: 2, maxLength: 7 });

  it.each([
    ['equal content', (id) => ({ id, nested: [{ a: 1, b: new Date(0) }] }), undefined],
    ['keys in any order', (id, poll) => (poll % 2 ? { id, a: 1 } : { a: 1, id }), undefined],
    ['the same src', (id, poll) => ({ src: `${id}.jpg`, poll }), undefined],
    ['a field', (id, poll) => ({ id, src: `${id}.jpg?${poll}` }), 'id'],
    ['a function', (id, poll) => ({ key: [id], poll }), ({ key }) => key[0]],
  ])('plays as if nothing had changed, for items with %s', (_, itemOf, trackBy) => {
    const listOf = (poll) => [0, 1, 2].map((id) => itemOf(id, poll));
    const { player, seen, setList } = play(listOf(0), 'loop', 500, trackBy);
    for (let poll = 1; poll <= 42; poll++) {
      jest.advanceTimersByTime(300);
      setList(listOf(poll), 'loop');
    }
    expect(seen.map(({ cause }) => cause)).toEqual([undefined, ...Array(10).fill('timer')]);
    expect(player.index).toBe(1);
  });

  it('moves on under any stream of lists', () => {
    const stream = fc.array(ids, { minLength: 1, maxLength: 8 });
    const times = fc.record({ poll: fc.integer({ min: 50, max: 900 }), loading: fc.nat(600) });
    fc.assert(
      fc.property(
        stream,
        endless,
        times,
        fc.boolean(),
        (lists, order, { poll, loading }, renewed) => {
          const listOf = (at) => lists[at % lists.length].map((id) => ({ id, at: renewed && at }));
          const { player, seen, setList } = play(listOf(0), order, loading);
          const slowestTurn = REST + 2 * (FADE + loading + poll);
          for (let at = 1; at * poll < 12 * slowestTurn; at++) {
            jest.advanceTimersByTime(poll);
            setList(listOf(at), order);
          }
          expect(seen.filter(({ cause }) => cause === 'timer').length).toBeGreaterThanOrEqual(10);

          // Once the lists stop, what is in view is listed.
          player.hold('paused', true);
          jest.advanceTimersByTime(5000);
          expect(seen.at(-1).item).toEqual(player.items[player.index]);
        },
      ),
      { seed: 4, numRuns: 200 },
    );
  });

  it('repeats nothing in a shuffled round, as slides come, go and change places', () => {
    const changes = fc.array(fc.tuple(fc.nat(2500), ids), { maxLength: 30, size: 'max' });
    fc.assert(
      fc.property(changes, (steps) => {
        let list = [100, 101, 102];
        const { player, seen, setList } = play(list, 'shuffle');
        const round = new Set();
        for (const [time, others] of steps) {
          jest.advanceTimersByTime(time + 1);
          for (const { item, listed } of seen.splice(0)) {
            if (listed.every((one) => round.has(one))) round.clear();
            expect([...round]).not.toContain(item);
            round.add(item);
          }
          // The slide in view stays, and a slide that has gone is new when it comes back.
          list = [...new Set([...others, player.items[player.index], 100])];
          for (const item of round) if (!list.includes(item as number)) round.delete(item);
          setList(list, 'shuffle');
        }
      }),
      { seed: 5, numRuns: 300 },
    );
  });

  it.each([
    ['an item', ['x']],
    ['two items', ['x', 'y']],
    ['another copy', ['b']],
  ])('goes on from the right copy of a repeated item when %s is put in front', (_, front) => {
    const list = ['a1', 'b', 'a2', 'b', 'a3', 'b'];
    for (const [steps, next] of [
      [1, 'a2'],
      [3, 'a3'],
    ] as const) {
      const { seen, setList } = play(list, 'loop');
      jest.advanceTimersByTime(steps * (REST + FADE) + 100);
      setList([...front, ...list], 'loop');
      jest.advanceTimersByTime(REST + FADE);
      expect(seen.slice(steps).map(({ item }) => item)).toEqual(['b', next]);
    }
  });

  it('takes up a change in place by the time it gets there', () => {
    const list = ['a', 'b', 'c'];
    const { seen } = play(list, 'loop');
    jest.advanceTimersByTime(REST / 2);
    list[1] = 'x';
    list.push('d');
    jest.advanceTimersByTime(3 * (REST + FADE));
    expect(seen.map(({ item }) => item)).toEqual(['a', 'x', 'c', 'd']);
  });

  it('dissolves at once to the new address of an only slide', () => {
    const { seen, setList } = play([{ id: 1, src: 'a' }], 'loop', 0, 'id');
    jest.advanceTimersByTime(1);
    setList([{ id: 1, src: 'b' }], 'loop');
    jest.advanceTimersByTime(1);
    expect(seen[1]).toMatchObject({ item: { src: 'b' }, cause: 'slides' });
  });
});
