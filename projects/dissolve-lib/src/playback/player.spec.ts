import fc from 'fast-check';
import { ORDERS } from './order';
import { PatientPlayer } from './patient-player';

/** A player on a stage where the test says when a slide has loaded and a transition is over. */
function setUp(items: unknown[] = ['a', 'b', 'c'], order: any = 'loop') {
  const stage: any = {
    events: [],
    instant: true,
    broken: [],
    cue(index, ready) {
      stage.cued = player.items[index];
      stage.load = () => {
        stage.load = undefined;
        if (stage.broken.includes(stage.cued)) player.fail('error');
        else ready();
      };
      if (stage.instant) stage.load();
    },
    dropCue: () => (stage.cued = stage.load = undefined),
    show(transition) {
      stage.shown = stage.cued;
      stage.finish = transition?.done;
    },
    clear: () => (stage.shown = stage.cued = stage.load = undefined),
    same: Object.is,
    interval: () => 1000,
    update: () => undefined,
    emit: (event) => stage.events.push(event),
  };
  const player = new PatientPlayer<unknown>(stage);
  player.loadTimeout = 3000;
  player.setList(items, order);
  player.start();
  const events = (type) => stage.events.filter((event) => event.type === type);
  return { player, stage, events };
}

beforeEach(() => jest.useFakeTimers());

describe('the player', () => {
  it('freezes the rest under a hold, until the last reason is gone', () => {
    const { player, stage } = setUp();
    jest.advanceTimersByTime(600);
    player.hold('paused', true);
    player.hold('hover', true);
    player.hold('hover', false);
    jest.advanceTimersByTime(9000);
    player.hold('paused', false);
    jest.advanceTimersByTime(399);
    expect(stage.shown).toBe('a');
    jest.advanceTimersByTime(1);
    expect(stage.events).toEqual([
      { type: 'held', reasons: ['paused'] },
      { type: 'held', reasons: ['paused', 'hover'] },
      { type: 'held', reasons: ['paused'] },
      { type: 'resumed', reasons: [] },
      { type: 'dissolveStart', from: 0, to: 1, cause: 'timer' },
    ]);
  });

  it('gives a whole rest after manual navigation', () => {
    const { player, stage } = setUp();
    jest.advanceTimersByTime(990);
    player.go(1, 'control');
    stage.finish();
    jest.advanceTimersByTime(999);
    expect(stage.shown).toBe('b');
  });

  it('finishes once on the last slide, and can replay', () => {
    const { player, stage, events } = setUp(['a', 'b'], 'once');
    jest.advanceTimersByTime(1000);
    stage.finish();
    player.go(1, 'api');
    player.lean(-1);
    player.lean(1);
    expect([events('finished').length, jest.getTimerCount()]).toEqual([1, 0]);
    player.replay('api');
    expect(stage.shown).toBe('a');
  });

  it('waits for a late slide up to the limit, then passes over it', () => {
    const { player, stage, events } = setUp();
    stage.instant = false;
    player.goTo(2, 'api');
    jest.advanceTimersByTime(2999);
    expect(stage.events).toEqual([]);
    jest.advanceTimersByTime(1);
    expect(events('slideError')).toEqual([
      { type: 'slideError', index: 2, slide: 'c', reason: 'timeout' },
    ]);
  });

  it('does not start a late slide by itself while held', () => {
    const { player, stage } = setUp();
    stage.instant = false;
    player.setList(['a', 'b'], 'loop');
    jest.advanceTimersByTime(1500);
    player.hold('paused', true);
    stage.load();
    expect(stage.shown).toBe('a');
  });

  const list = fc.uniqueArray(fc.nat(7), { maxLength: 6 });
  const step = fc.constantFrom(1, -1);
  const action = fc.oneof(
    fc.tuple(fc.constant('tick'), fc.nat(4000)),
    fc.tuple(fc.constantFrom('load', 'finish')),
    fc.tuple(fc.constant('go'), step, fc.constant('api')),
    fc.tuple(fc.constant('goTo'), fc.integer({ min: -2, max: 9 }), fc.constant('api')),
    fc.tuple(fc.constant('hold'), fc.constantFrom('paused', 'hover', 'hidden'), fc.boolean()),
    fc.tuple(fc.constant('setList'), list, fc.constantFrom(...ORDERS)),
    fc.tuple(fc.constant('stage'), fc.record({ instant: fc.boolean(), broken: list })),
  );
  const script = fc.array(action, { maxLength: 60, size: 'max' });

  function perform({ player, stage }, [name, ...args]: any[]) {
    if (name === 'tick') jest.advanceTimersByTime(args[0]);
    else if (name === 'load' || name === 'finish') stage[name]?.();
    else if (name === 'stage') Object.assign(stage, args[0]);
    else player[name](...args);
  }

  it('keeps a valid index, one end for each start and at most one timer, whatever happens', () => {
    fc.assert(
      fc.property(list, script, (items, actions) => {
        const show = setUp(items);
        const { player, stage } = show;
        for (const next of actions) {
          perform(show, next);
          expect(jest.getTimerCount()).toBeLessThanOrEqual(player.holds.has('hidden') ? 0 : 1);
          if (player.items.length) expect(player.items[player.index]).toBeDefined();
        }
        player.destroy();
        expect(jest.getTimerCount()).toBe(0);

        const transitions = stage.events.filter(({ cause }) => cause);
        const starts = transitions.filter(({ type }) => type === 'dissolveStart');
        expect(transitions).toEqual(
          starts.flatMap((start) => [start, { ...start, type: 'dissolveEnd' }]),
        );
      }),
      { seed: 2, numRuns: 500 },
    );
  });

  it('plays on once nothing is held or broken, whatever went before', () => {
    fc.assert(
      fc.property(list, script, (items, actions) => {
        const show = setUp(items);
        const { player, stage, events } = show;
        actions.forEach((next) => perform(show, next));
        Object.assign(stage, { instant: true, broken: [] });
        for (const reason of [...player.holds]) player.hold(reason, false);

        const before = events('dissolveStart').length;
        for (let round = 0; round < 8; round++) {
          for (const next of [['load'], ['finish'], ['tick', 5000]]) perform(show, next);
        }
        const going = events('dissolveStart').length > before + 2;
        expect(going || player.finished || player.items.length < 2).toBe(true);
        expect(stage.shown).toBe(player.items[player.index]);
        player.destroy();
      }),
      { seed: 3, numRuns: 500 },
    );
  });
});
