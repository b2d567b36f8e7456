import { Component, Directive, type DoCheck, input, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { FormsModule, NgForm } from '@angular/forms';
import { By } from '@angular/platform-browser';
import { CrossDissolve, DissolveTracks, SequenceDissolve } from 'dissolve-lib';
import fc from 'fast-check';

const reused: string[] = [];

@Directive({ selector: '[appItem]' })
class Item implements DoCheck {
  readonly appItem = input.required<string>();
  private first?: string;

  ngDoCheck() {
    this.first ??= this.appItem();
    if (this.first !== this.appItem()) reused.push(`${this.first} for ${this.appItem()}`);
  }
}

const tracksWith = (content = '') => `
  @for (item of show().tracks; track item.track) {
    <p [class]="item.klass" [appItem]="item.data">{{ item.data }}${content}</p>
  }`;

function renderer(template: string) {
  @Component({ imports: [DissolveTracks, FormsModule, Item], template: '' })
  class Host {
    readonly show = signal<any>(undefined);
  }
  TestBed.overrideTemplate(Host, template);
  return (show) => {
    const fixture = TestBed.createComponent(Host);
    fixture.componentInstance.show.set(show);
    fixture.detectChanges();
    return fixture;
  };
}

beforeEach(() => jest.useFakeTimers({ doNotFake: ['queueMicrotask'] }));

describe('tracks', () => {
  it('holds only the current item until that has been rendered', () => {
    const show = new CrossDissolve(['a', 'b']);
    expect(show.tracks).toEqual([show.itemA]);
    jest.advanceTimersByTime(10);
    expect(show.tracks).toEqual([show.itemB, show.itemA]);
  });

  it('leaves no timer when the service is destroyed', () => {
    const show = new CrossDissolve(['a', 'b']).animate();
    expect(show.tracks).toHaveLength(1);
    show.destroy();
    expect(jest.getTimerCount()).toBe(0);
  });

  it('goes on after the app that had its box has been destroyed', () => {
    const show = new CrossDissolve(['a', 'b', 'c'], {
      interval: 100,
      transitionDuration: 10,
    }).animate();
    renderer(`<div [dissolveTracks]="show()">${tracksWith()}</div>`)(show);
    TestBed.resetTestingModule();
    jest.advanceTimersByTime(150);
    expect(show.tracks.map(({ data }) => data)).toEqual(['b', 'c']);
  });

  const command = fc.oneof(
    fc.tuple(fc.constantFrom('next', 'previous', 'toggle')),
    fc.tuple(fc.constant('goTo'), fc.nat(4)),
    fc.tuple(fc.constant('animate'), fc.shuffledSubarray(['a', 'b', 'c', 'd', 'e'])),
  );
  const steps = fc.array(fc.tuple(command, fc.option(fc.nat(150))), { maxLength: 12 });

  it.each([
    ['a box', `<div [dissolveTracks]="show()">${tracksWith()}</div>`, false],
    ['no box', tracksWith(), true],
    ['no box and no injector', tracksWith(), false],
  ])(
    'never gives an element a second item, and ends on the current one: %s',
    async (_, template, injected) => {
      const render = renderer(template);
      const play = async (changes, isSequence, transitionDuration) => {
        const create = () =>
          new (isSequence ? SequenceDissolve : CrossDissolve)(['a', 'b', 'c'], {
            interval: 100,
            transitionDuration,
          }).animate();
        const show = injected ? TestBed.runInInjectionContext(create) : create();
        const fixture = render(show);
        for (const [[name, argument], time] of changes) {
          show[name](argument);
          if (time !== null) await jest.advanceTimersByTimeAsync(time);
        }
        show.pause();
        await jest.advanceTimersByTimeAsync(500);
        const inView = fixture.nativeElement.querySelector('.da-visible, .da-shown');
        expect(inView?.textContent).toBe(show.items()[show.currentIndex()]);
        expect(reused.splice(0)).toEqual([]);
        fixture.destroy();
        show.destroy();
      };
      const property = fc.asyncProperty(steps, fc.boolean(), fc.constantFrom(0, 40), play);
      await fc.assert(property, { seed: 7, numRuns: 100 });
    },
    60_000,
  );

  it("keeps a box's fields apart in a simulated DOM too", async () => {
    const tracks = tracksWith('<input name="answer" [ngModel]="item.data" />');
    const show = new CrossDissolve(['a', 'b', 'c'], { autoplay: false }).animate();
    const fixture = renderer(`<form><div [dissolveTracks]="show()">${tracks}</div></form>`)(show);
    const form = fixture.debugElement.query(By.directive(NgForm)).injector.get(NgForm);
    for (const answer of ['a', 'b', 'c']) {
      await jest.advanceTimersByTimeAsync(4000);
      expect([form.value, fixture.nativeElement.querySelectorAll('input').length]).toEqual([
        { answer },
        1,
      ]);
      show.next();
    }
  });
});
