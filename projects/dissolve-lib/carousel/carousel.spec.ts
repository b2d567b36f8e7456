import { TestbedHarnessEnvironment } from '@angular/cdk/testing/testbed';
import { Component, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import {
  CrossDissolve,
  DISSOLVE_CAROUSEL,
  DissolveNext,
  DissolveSlideshow,
  provideDissolve,
  SequenceDissolve,
} from 'dissolve-lib';
import { DissolveCarouselHarness } from 'dissolve-lib/testing';

const box = (show = 'show', tag = 'div') => `
  <div [dissolveTracks]="${show}">
    @for (item of ${show}?.tracks; track item.track) { <${tag} [class]="item.klass">{{ item.data }}</${tag}> }
  </div>`;
const CONTROLS = `
  <button dissolveToggle>⏸</button><button dissolvePrevious>‹</button><button dissolveNext>›</button>
  <div dissolveDots>
    @for (one of show?.items(); track $index) {
      <button [dissolveDot]="$index">{{ $index + 1 }}<i dissolveProgressBar></i></button>
    }
  </div>`;
const carousel = (inside = CONTROLS + box(), more = '') =>
  `<section [dissolveCarousel]="show" aria-label="Rooms" ${more}>${inside}</section>`;

@Component({
  selector: 'dissolve-child',
  imports: [DissolveNext],
  template: '<button dissolveNext>On</button>',
})
class Child {}

const service = (options = {}, items = ['a', 'b', 'c'], type: any = CrossDissolve) =>
  new type(items, { interval: 1e6, transitionDuration: 100, ...options }).animate();

async function render(template = carousel(), fields = {}, providers: any[] = []) {
  @Component({ imports: [DISSOLVE_CAROUSEL, DissolveSlideshow, Child], template: '', providers })
  class Host {
    show = service();
  }
  TestBed.overrideTemplate(Host, template);
  const fixture = TestBed.createComponent(Host);
  const host: any = Object.assign(fixture.componentInstance, fields);
  const loader = TestbedHarnessEnvironment.loader(fixture);
  const harness = await loader.getHarness(DissolveCarouselHarness);
  const settle = async (time = 0) => (jest.advanceTimersByTime(time), harness.getIndex());
  await settle();
  const all = (selector) => [...fixture.nativeElement.querySelectorAll(selector)];
  const read = (selector, name) => all(selector).map((one) => one.getAttribute(name));
  return { fixture, host, loader, harness, settle, all, read };
}

let warn;
beforeEach(() => {
  jest.useFakeTimers({ advanceTimers: 1, doNotFake: ['queueMicrotask'] });
  warn = jest.spyOn(console, 'warn').mockImplementation();
});
afterEach(() => jest.restoreAllMocks());

describe('[dissolveCarousel]', () => {
  it.each([CrossDissolve, SequenceDissolve])('is driven by its controls (%p)', async (type) => {
    const show = service({}, undefined, type);
    const causes: string[] = [];
    show.events$.subscribe(({ type, cause }) => type === 'dissolveStart' && causes.push(cause));
    const { harness, settle } = await render(carousel(), { show });
    await harness.previous();
    expect([await harness.getText(), await harness.getSlideLabel()]).toEqual(['c', '3 of 3']);
    await harness.goTo(1);
    expect(await settle(1000)).toBe(1);
    await harness.pressKey('Home');
    await harness.pause();
    expect([await harness.getIndex(), show.isPaused()]).toEqual([0, true]);
    expect(causes).toEqual(['control', 'control', 'keyboard']);
    expect(warn).not.toHaveBeenCalled();
  });

  it('moves the current dot, and fills the earlier bars, as soon as a step is asked for', async () => {
    const { harness, read, all } = await render();
    await harness.next();
    await harness.next();
    expect(await harness.getIndex()).toBe(1);
    expect(read('[data-index]', 'data-current')).toEqual([null, null, '']);
    expect(read('[data-index]', 'tabindex')).toEqual(['-1', '-1', '0']);
    expect(all('i').map(({ style }) => style.transform)).toEqual(['none', 'none', 'scaleX(0)']);
  });

  it('names a button unless it has words or a name of its own', async () => {
    const own = signal<string | null>('Own');
    const { read, settle } = await render(
      carousel(`${box()}
        <button dissolveToggle><b aria-hidden="true">pause</b></button>
        <button dissolveNext>Далее</button>
        <button dissolveNext><img alt="On" /></button>
        <button dissolveNext aria-labelledby="x" type="submit"></button>
        <button dissolveNext [attr.aria-label]="own()"></button>
        <button dissolveNext>@if (own()) { {{ own() }} }</button>`),
      { own },
      provideDissolve({ labels: { next: 'Weiter' } }),
    );
    const names = () => read('button', 'aria-label');
    expect(names()).toEqual(['Pause slideshow', null, null, null, 'Own', null]);
    expect(read('button', 'type').join()).toBe('button,button,button,submit,button,button');
    own.set(null);
    await settle();
    expect(names().slice(4)).toEqual(['Weiter', 'Weiter']);
    own.set('Again');
    await settle();
    expect(names().slice(4)).toEqual(['Again', null]);
  });

  it("leaves the app's roles alone, and marks a tab as selected", async () => {
    const { read } = await render(
      carousel(
        `<button dissolveToggle></button>
         <div dissolveDots role="tablist"><button role="tab" dissolveDot="0">A</button></div>
         ${box().replace('[class]', 'role="tabpanel" [class]')}`,
        'role="group" aria-roledescription="tour"',
      ),
    );
    expect(read('[role]:not([role=log])', 'role').join()).toBe(
      'group,tablist,tab,tabpanel,tabpanel',
    );
    expect(read('section', 'aria-roledescription')).toEqual(['tour']);
    const states = ['aria-selected', 'aria-pressed'].flatMap((name) => read('[role=tab]', name));
    expect(states).toEqual(['true', null]);
  });

  it('names the box where a track has a role to keep', async () => {
    const { harness, read } = await render(carousel(CONTROLS + box('show', 'h2')));
    await harness.next();
    expect([read('h2', 'role'), await harness.getSlideLabel()]).toEqual([[null, null], '2 of 3']);
  });

  it('disables a step that leads nowhere', async () => {
    const { harness, read } = await render(carousel(), { show: service({ order: 'once' }) });
    const disabled = () => read('[dissolvePrevious],[dissolveNext]', 'aria-disabled');
    expect(disabled()).toEqual(['true', null]);
    await harness.goTo(2);
    expect(disabled()).toEqual([null, 'true']);
  });

  it.each([
    [{}, ['a', 'b'], false],
    [{}, ['a'], true],
    [{}, [], true],
    [{ order: 'once', waitOnLast: true }, ['a'], false],
    [{ autoplay: false }, ['a', 'b'], true],
    [{ autoplay: false }, ['a', 'b.mp4'], false],
  ])('with %j and %j, the toggle is hidden: %s', async (options, items, hidden) => {
    const { all } = await render(carousel(), { show: service(options, items) });
    const [toggle] = all('[dissolveToggle]');
    expect([toggle.hidden, toggle.style.display === 'none']).toEqual([hidden, hidden]);
  });

  it('binds its index both ways, and starts there with no fade', async () => {
    const [index, show, events] = [signal(2), service(), [] as unknown[]];
    show.events$.subscribe((event) => events.push(event));
    const { harness, settle } = await render(carousel(undefined, '[(index)]="index"'), {
      index,
      show,
    });
    expect([await harness.getText(), events]).toEqual(['c', []]);
    await harness.next();
    expect(index()).toBe(0);
    index.set(9);
    await settle();
    expect([await settle(1000), index()]).toEqual([2, 2]);
    show.animate(['x', 'a', 'b', 'c']);
    expect([await settle(), index()]).toEqual([3, 3]);
  });

  it('corrects a bound index that is beyond the list, also while the last item shows', async () => {
    const index = signal(2);
    const { settle } = await render(carousel(undefined, '[(index)]="index"'), { index });
    index.set(9);
    await settle();
    expect([await settle(), index()]).toEqual([2, 2]);
  });

  it('keeps a bound index for a list that comes later, and startIndex when none is bound', async () => {
    const [index, show] = [signal(2), service({}, [])];
    const { settle } = await render(
      carousel(undefined, '[(index)]="index"') +
        carousel(box('other')).replace('"show"', '"other"'),
      { index, show, other: service({ startIndex: 1 }) },
    );
    show.animate(['a', 'b', 'c', 'd']);
    expect([await settle(), index()]).toEqual([2, 2]);
    expect(document.querySelectorAll('section')[1].dataset['currentIndex']).toBe('1');
  });

  it('takes a service that comes late, or is replaced, and lets go of the old one', async () => {
    const current = signal<any>(undefined);
    const { harness, all } = await render(`@let show = current(); ${carousel()}`, { current });
    await harness.next();
    const first = service();
    current.set(first);
    await harness.next();
    current.set(service({}, ['x', 'y']));
    await harness.next();
    expect([first.currentIndex(), await harness.getSlideLabel()]).toEqual([1, '2 of 2']);
    expect(all('[role=log]').map(({ textContent }) => textContent)).toEqual(['2 of 2, y']);
  });

  it('gives a key and a control to the innermost, also from a child component', async () => {
    const inner = service();
    const nested = `<div [dissolveCarousel]="inner" aria-label="In"><dissolve-child />${box('inner')}</div>`;
    const { harness, loader, host } = await render(carousel(nested + CONTROLS + box()), { inner });
    const innerHarness = await loader.getHarness(DissolveCarouselHarness.with({ label: 'In' }));
    await innerHarness.next();
    await innerHarness.pressKey('ArrowRight');
    expect([inner.targetIndex(), host.show.targetIndex()]).toEqual([2, 0]);
    await harness.next();
    expect([inner.targetIndex(), await harness.getText()]).toEqual([2, 'b']);
  });

  it('with keyboard="false" takes keys only among the dots', async () => {
    const { harness, all, host } = await render(carousel(undefined, 'keyboard="false"'));
    await harness.pressKey('End');
    all('[data-current]')[0].dispatchEvent(
      new KeyboardEvent('keydown', { key: 'ArrowRight', bubbles: true }),
    );
    expect(host.show.targetIndex()).toBe(1);
  });

  it('steers a slideshow inside it, which leaves the carousel role and keeps the announcing', async () => {
    const { harness, read, all } = await render(
      `<section [dissolveCarousel]="pictures" aria-label="Rooms" [index]="1">
         <dissolve-slideshow #pictures [slides]="['a', 'b', 'c']" controls="false" />
         <button dissolveToggle></button><button dissolveNext></button>
       </section>`,
    );
    await harness.next();
    await harness.pause();
    expect([await harness.getSlideLabel(), await harness.isPaused()]).toEqual(['3 of 3', true]);
    expect(read('section,dissolve-slideshow', 'role')).toEqual(['region', 'group']);
    expect(all('[aria-roledescription=carousel]')).toHaveLength(1);
    expect(all('[role=log]').map(({ textContent }) => textContent.trim())).toEqual(['3 of 3']);
    expect(warn).not.toHaveBeenCalled();
  });

  it.each([
    ['<button dissolveNext></button>', '[dissolveCarousel]="show"'],
    ['<i dissolveProgressBar></i>', '[dissolveCarousel]="show"'],
    [`<p [dissolveCarousel]="$any(['a'])"></p>`, 'dissolveCarousel must be a CrossDissolve'],
    [carousel('<button dissolveDot="x"></button>'), "index must be a number, but is 'x'"],
    [carousel('<i dissolveProgressBar="ring"></i>'), 'dissolveProgressBar must be keyframes'],
  ])('refuses %s', async (template, message) => {
    await expect(render(template)).rejects.toThrow(message);
  });

  it.each([
    [carousel().replace('aria-label="Rooms"', ''), 'has no accessible name'],
    [carousel(box()), 'has no pause button'],
    [carousel(CONTROLS), 'has no box'],
    [carousel(`${CONTROLS}${box()}<div dissolveNext></div>`), 'on a <div>'],
  ])('warns once of a mistake in %#', async (template, message) => {
    const { host, settle } = await render(template);
    host.show.animate(['x', 'y']);
    await settle(1000);
    expect(warn.mock.calls).toEqual([[expect.stringContaining(message)]]);
  });
});
