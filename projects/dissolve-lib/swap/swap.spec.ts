import { TestbedHarnessEnvironment } from '@angular/cdk/testing/testbed';
import { Component, ErrorHandler, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { RouterOutlet } from '@angular/router';
import { DissolveSlideshow, DissolveSwap, DissolveValue } from 'dissolve-lib';
import { DissolveSwapHarness } from 'dissolve-lib/testing';
import fc from 'fast-check';

const handleError = jest.fn();

function create(template: string, first: unknown) {
  @Component({ imports: [DissolveSwap, DissolveValue], template: '' })
  class Host {
    value = signal<any>(first);
    flag = signal(true);
    log: any[] = [];
  }
  TestBed.configureTestingModule({
    providers: [{ provide: ErrorHandler, useValue: { handleError } }],
  });
  TestBed.overrideTemplate(
    Host,
    template.replace('LOG', '(dissolveStart)="log.push($event)" (dissolveEnd)="log.push($event)"'),
  );
  return () => TestBed.createComponent(Host);
}

async function render(template: string, first: unknown) {
  const fixture = create(template, first)();
  const harness = await TestbedHarnessEnvironment.loader(fixture).getHarness(DissolveSwapHarness);
  return { harness, host: fixture.componentInstance };
}

afterEach(() => handleError.mockClear());

describe('<dissolve-swap>', () => {
  it('shows 0, an empty string and false, and nothing for null and undefined', async () => {
    const { harness, host } = await render(
      '<dissolve-swap LOG><i *dissolve="value() as v">[{{ v }}]</i></dissolve-swap>',
      0,
    );
    const texts = [await harness.getText()];
    for (const value of ['', false, null, undefined, 1]) {
      host.value.set(value);
      texts.push(await harness.getText());
    }
    expect(texts).toEqual(['[0]', '[]', '[false]', '', '', '[1]']);
    expect(host.log.filter(({ type }) => type === 'dissolveEnd').map(({ to }) => to)).toEqual([
      '',
      false,
      null,
      1,
    ]);
    expect([await harness.isPending(), await harness.isDissolving()]).toEqual([false, false]);
  });

  it.each([
    ['', { id: 1, n: 1 }, { n: 1, id: 1 }, 0],
    ['', { id: 1, n: 1 }, { id: 1, n: 2 }, 2],
    ['trackBy="id"', { id: 1, n: 1 }, { id: 1, n: 2 }, 0],
    ['', { src: 'a', n: 1 }, { src: 'a', n: 2 }, 0],
  ])('with "%s", going from %j to %j gives %i events', async (trackBy, from, to, events) => {
    const { harness, host } = await render(
      `<dissolve-swap ${trackBy} LOG><i *dissolve="value(); let v">{{ v.n }}</i></dissolve-swap>`,
      from,
    );
    host.value.set(to);
    expect([await harness.getText(), host.log.length]).toEqual([`${to.n}`, events]);
  });

  it('follows a *dissolve that comes and goes, and one that is nested', async () => {
    const { harness, host } = await render(
      `<dissolve-swap LOG>
        @if (flag()) { <i *dissolve="value() as v">{{ v }}</i> }
        @else { <b *dissolve="value()"><dissolve-swap><u *dissolve="2 as n">{{ n }}</u></dissolve-swap></b> }
      </dissolve-swap>`,
      'a',
    );
    expect([await harness.getText(), host.log]).toEqual(['a', []]);
    host.flag.set(false);
    expect(await harness.getText()).toBe('2');
    expect(handleError).not.toHaveBeenCalled();
  });

  it.each([
    ['</dissolve-swap><b *dissolve="1"></b><dissolve-swap>', 'needs a <dissolve-swap> round it'],
    ['<b *dissolve="1"></b>', 'needs a <dissolve-swap> of its own'],
  ])('reports %s, and goes on showing', async (more, message) => {
    const { harness } = await render(
      `<dissolve-swap><i *dissolve="value() as v">{{ v }}</i>${more}</dissolve-swap>`,
      'a',
    );
    expect(await harness.getText()).toBe('a');
    expect(handleError.mock.calls[0][0].message).toContain(message);
  });

  it.each([
    ['effect', 'slide', "effect must be one of 'cross', 'sequence'"],
    ['effect', { enter: 'x' }, 'effect.enter must be keyframes'],
    ['trackBy', 3, "trackBy must be a field's name or a function, but is 3"],
    ['loadTimeout', -1, 'loadTimeout must be a number'],
  ])('refuses %s = %j', (name, value, message) => {
    expect(() => TestBed.createComponent(DissolveSwap).componentRef.setInput(name, value)).toThrow(
      message,
    );
  });
});

describe('for any values and loading times', () => {
  const after = (time: number) => new Promise((resolve) => setTimeout(resolve, time));
  const parts: any = { image: HTMLImageElement.prototype, element: Element.prototype };

  beforeEach(() => {
    jest.useFakeTimers({ doNotFake: ['queueMicrotask'] });
    jest.spyOn(parts.image, 'complete', 'get').mockReturnValue(true);
    parts.image.decode = function () {
      return after(Number(this.alt));
    };
    Object.assign(globalThis, { CSSAnimation: class {}, matchMedia: () => ({ matches: false }) });
    jest.spyOn(window, 'getComputedStyle').mockReturnValue({ backgroundImage: '' } as any);
    parts.element.animate = (_, { duration }) => {
      const animation: any = { cancel: () => clearTimeout(timeout) };
      const timeout = setTimeout(() => animation.onfinish?.(), duration);
      return animation;
    };
  });

  afterEach(() => {
    delete (globalThis as any).CSSAnimation;
    delete (globalThis as any).matchMedia;
    delete parts.image.decode;
    delete parts.element.animate;
    jest.restoreAllMocks();
    jest.useRealTimers();
  });

  it('ends on the last value, holds at most three views, and pairs each start with one end', async () => {
    const make = create(
      '<dissolve-swap trackBy="id" LOG><img *dissolve="value() as v" [src]="v.id" [alt]="v.loading" /></dissolve-swap>',
      { id: 0, loading: 0 },
    );
    const value = fc.option(
      fc.record({ id: fc.nat(3), loading: fc.oneof(fc.nat(600), fc.constant(5000)) }),
    );
    const steps = fc.array(fc.tuple(value, fc.nat(700)), { minLength: 1, maxLength: 15 });
    await fc.assert(
      fc.asyncProperty(steps, async (changes) => {
        const fixture = make();
        const { value, log } = fixture.componentInstance;
        const views = () => fixture.nativeElement.querySelectorAll('.dissolve-layer');
        for (const [next, time] of changes) {
          fixture.detectChanges();
          value.set(next);
          fixture.detectChanges();
          expect(views().length).toBeLessThanOrEqual(3);
          await jest.advanceTimersByTimeAsync(time);
        }
        await jest.advanceTimersByTimeAsync(6000);

        expect(views()).toHaveLength(1);
        expect(views()[0].querySelector('img')?.getAttribute('src')).toBe(value()?.id.toString());
        const starts = log.filter(({ type }) => type === 'dissolveStart');
        expect(log).toEqual(starts.flatMap((start) => [start, { ...start, type: 'dissolveEnd' }]));
        expect(starts.slice(1).map(({ from }) => from?.id)).toEqual(
          starts.slice(0, -1).map(({ to }) => to?.id),
        );
        expect(jest.getTimerCount()).toBe(0);
        fixture.destroy();
      }),
      { seed: 6, numRuns: 150 },
    );
  }, 60_000);
});

describe('a mistake that would be silent', () => {
  it.each([
    ['<dissolve-swap><p>Bare</p></dissolve-swap>', /shows only what has \*dissolve/],
    ['<dissolve-swap><router-outlet /></dissolve-swap>', /withViewTransitions/],
    ['<dissolve-slideshow loop />', /no input loop.*order="once"/],
    ['<dissolve-slideshow speed="300" />', /transitionDuration/],
    ['<dissolve-slideshow pagination />', /indicators/],
    ['<dissolve-slideshow navigation />', /controls/],
    ['<dissolve-swap><p *dissolve="1">Fine</p></dissolve-swap>', undefined],
    ['<dissolve-swap>@if (false) {<p *dissolve>Later</p>}</dissolve-swap>', undefined],
  ])('gets one warning that says how to mend it: %s', async (template, advice) => {
    const warn = jest.spyOn(console, 'warn').mockImplementation();
    @Component({
      imports: [DissolveSlideshow, DissolveSwap, DissolveValue, RouterOutlet],
      template: '',
    })
    class Mistaken {}
    TestBed.overrideTemplate(Mistaken, template);
    const fixture = TestBed.createComponent(Mistaken);
    fixture.detectChanges();
    TestBed.tick();
    expect(warn.mock.calls).toEqual(advice ? [[expect.stringMatching(advice)]] : []);
    warn.mockRestore();
  });
});
