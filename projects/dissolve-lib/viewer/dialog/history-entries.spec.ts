import fc from 'fast-check';
import { HistoryEntries } from './history-entries';

/** A browser whose steps land later, and an app that knows only what it is told. */
class World {
  stack: { href: string; state: any }[] = [{ href: '/0', state: null }];
  at = 0;
  steps: number[] = [];
  appAddress = '/0';
  needlesslyHeard = 0;
  isOpen = false;
  pages = 0;
  entries: HistoryEntries;

  constructor() {
    const present = () => this.stack[this.at];
    const length = () => this.stack.length;
    this.entries = new HistoryEntries({
      location: {
        get href() {
          return present().href;
        },
      },
      history: {
        get state() {
          return present().state;
        },
        get length() {
          return length();
        },
        pushState: (state) => this.push(this.href, state),
        go: (step) => void this.steps.push(step!),
      },
    });
  }

  get href() {
    return this.stack[this.at].href;
  }

  push(href, state) {
    this.stack = [...this.stack.slice(0, ++this.at), { href, state }];
    // A new entry cancels a step that has not landed.
    this.steps = [];
  }

  onPopState() {
    const to = this.at + (this.steps.shift() ?? NaN);
    if (!(to in this.stack)) return;
    this.at = to;
    if (this.entries.active && this.entries.onPopState()) return;
    if (this.href === this.appAddress) this.needlesslyHeard++;
    this.appAddress = this.href;
    this.entries.noteNavigation();
  }

  settle() {
    for (let round = 0; this.steps.length; round++) {
      expect(round).toBeLessThan(100);
      this.onPopState();
    }
  }

  do(command: string | number) {
    if (typeof command === 'number') this.steps.push(command);
    if (command === 'land') this.onPopState();
    if (command === 'open' && !this.isOpen && !this.steps.length) {
      this.isOpen = true;
      this.entries.add(() => (this.isOpen = false));
    }
    if (command === 'close' && this.isOpen) {
      this.isOpen = false;
      this.entries.remove();
    }
    if (command === 'route') {
      this.push((this.appAddress = `/${++this.pages}`), null);
      this.entries.noteNavigation();
    }
  }
}

const commands = fc.array(
  fc.constantFrom<string | number>('open', 'open', 'close', 'route', 'land', -1, -1, 1, 1, -2, 2),
  { maxLength: 40, size: 'max' },
);
const OPTIONS = { seed: 7, numRuns: 1500 };

describe("the viewer's entries in the history", () => {
  it('leave the app at the address, in whatever order things happen or overtake one another', () => {
    fc.assert(
      fc.property(commands, (all) => {
        const world = new World();
        for (const command of all) world.do(command);
        world.settle();
        expect(world.appAddress).toBe(world.href);
      }),
      OPTIONS,
    );
  });

  it('are never stood on once closed, and are never heard of, when each step lands before the next', () => {
    fc.assert(
      fc.property(commands, (all) => {
        const world = new World();
        for (const command of all) {
          world.do(command);
          world.settle();
          expect(!!world.stack[world.at].state).toBe(world.isOpen);
        }
        expect(world.needlesslyHeard).toBe(0);
      }),
      OPTIONS,
    );
  });

  it('let Back and Forward pass every page, one step each', () => {
    const world = new World();
    for (const command of ['open', 'route', 'open', 'close', 'land', 'open', 'route'])
      world.do(command);
    const seen = [-1, -1, 1, 1].map((step) => (world.do(step), world.settle(), world.href));
    expect(seen).toEqual(['/1', '/0', '/1', '/2']);
  });

  it('need no watching once a new page has replaced them', () => {
    const world = new World();
    for (const command of ['open', 'close', 'land', 'route']) world.do(command);
    expect(world.entries.active).toBe(false);
  });
});
