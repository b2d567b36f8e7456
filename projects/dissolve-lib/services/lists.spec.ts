import { Component, computed, ErrorHandler, input, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { BehaviorSubject, Subject } from 'rxjs';
import { CrossDissolve, DissolveTracks, SequenceDissolve } from 'dissolve-lib';

const TIMES = { interval: 100, transitionDuration: 10 };
const inView = ({ tracks }) => tracks.find(({ state }) => state === 'show')?.data;

beforeEach(() => jest.useFakeTimers({ now: 0, doNotFake: ['queueMicrotask'] }));

describe("a service's signals", () => {
  it('tell its index, its list, its tracks and whether it is paused', () => {
    const show = new SequenceDissolve<string>([], { ...TIMES, order: 'once' }).animate();
    expect([show.tracks, show.items()]).toEqual([[], []]);
    show.animate(['a', 'b']);
    jest.advanceTimersByTime(10);
    expect([show.tracks, show.items()]).toEqual([
      [show.itemB, show.itemA],
      ['a', 'b'],
    ]);
    show.toggle();
    jest.advanceTimersByTime(500);
    expect([show.isPaused(), show.currentIndex()]).toEqual([true, 0]);
    show.toggle();
    jest.advanceTimersByTime(500);
    expect([show.isPaused(), show.isStopped(), show.currentIndex()]).toEqual([false, true, 1]);
    show.toggle();
    expect([show.isStopped(), show.currentIndex()]).toEqual([false, 0]);
  });

  it('never offer a track without data, even to a subscriber in the middle of a change', () => {
    const show = new CrossDissolve<string>([], TIMES).animate();
    const seen: unknown[] = [];
    for (const item$ of [show.itemA$, show.itemB$])
      item$.subscribe(() => seen.push(...show.tracks.map(({ data }) => data)));
    show.animate(['a', 'b']).next();
    show.animate([]);
    expect(new Set(seen)).toEqual(new Set(['a', 'b']));
  });
});

describe('another list', () => {
  it.each([0, 1, 2])(
    'starts at its first item, and gives that a full interval, after %i advances',
    (advances) => {
      const show = new CrossDissolve(['a1', 'a2', 'a3', 'a4'], TIMES).animate();
      show.animate(['b1', 'b2', 'b3', 'b4']);
      jest.advanceTimersByTime(10 + 110 * advances + (advances ? 90 : 100 - 1));
      show.animate(['c1', 'c2', 'c3', 'c4']);
      expect(inView(show)).toBe('c1');
      jest.advanceTimersByTime(advances ? 105 : 0);
      expect(inView(show)).toBe('c1');
    },
  );
});

describe('a list that is a signal or an Observable', () => {
  const errors: any[] = [];
  beforeEach(() => {
    errors.length = 0;
    const handler = { handleError: (error) => errors.push(error.message) };
    TestBed.configureTestingModule({ providers: [{ provide: ErrorHandler, useValue: handler }] });
  });
  const make = (list) =>
    TestBed.runInInjectionContext(() => new CrossDissolve<string>(list, TIMES).animate());

  it('is followed; nothing, or an error, leaves the old list playing', () => {
    const source = signal<any>(['a', 'b']);
    const show = make(signalThatMayThrow(source));
    expect(inView(show)).toBe('a');
    for (const value of [undefined, null, new Error('Offline'), 'abc']) {
      source.set(value);
      TestBed.tick();
      expect(show.items()).toEqual(['a', 'b']);
    }
    expect(errors).toEqual(['Offline', "dissolve-lib: data must be an array, but is 'abc'."]);
    source.set(['x']);
    TestBed.tick();
    expect(inView(show)).toBe('x');
  });

  it('is followed outside an injection context too, until destroy()', async () => {
    const source = signal(['a']);
    const show = new CrossDissolve(source, TIMES).animate();
    source.set(['b']);
    await jest.advanceTimersByTimeAsync(20);
    expect(inView(show)).toBe('b');
    show.destroy();
    source.set(['c']);
    await jest.advanceTimersByTimeAsync(20);
    expect(inView(show)).toBe('b');
  });

  it('ends its subscription when it is given another list, but not for options alone', () => {
    const [first, second] = [new BehaviorSubject(['a', 'b']), new Subject<string[]>()];
    const show = make(first).animate(null, { interval: 50 });
    expect([inView(show), first.observed]).toEqual(['a', true]);
    show.animate(second);
    expect([inView(show), first.observed]).toEqual(['a', false]);
    second.error(new Error('Gone'));
    jest.advanceTimersByTime(60);
    expect([inView(show), errors]).toEqual(['b', ['Gone']]);
  });

  it("may be a required input, in a box that runs on a unit test's fake timers", () => {
    @Component({
      imports: [DissolveTracks],
      template: `<div [dissolveTracks]="show">
        @for (item of show.tracks; track item.track) {
          <p [class]="item.klass">{{ item.data }}</p>
        }
      </div>`,
    })
    class Host {
      words = input.required<string[]>();
      show = new CrossDissolve(this.words, TIMES).animate();
    }
    const fixture = TestBed.createComponent(Host);
    fixture.componentRef.setInput('words', ['One', 'Two']);
    const shown = () => (
      fixture.detectChanges(),
      fixture.nativeElement.querySelector('.da-visible').textContent
    );
    expect(shown()).toBe('One');
    jest.advanceTimersByTime(110);
    expect([shown(), errors]).toEqual(['Two', []]);
  });
});

function signalThatMayThrow(source) {
  return computed(() => {
    if (source() instanceof Error) throw source();
    return source();
  });
}
