import { TestbedHarnessEnvironment } from '@angular/cdk/testing/testbed';
import { Component, ErrorHandler, signal, viewChild } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { DissolveSlide, DissolveSlideshow, provideDissolve } from 'dissolve-lib';
import { DissolveSlideshowHarness } from 'dissolve-lib/testing';

const ABC = Object.freeze(['a.jpg', 'b.jpg', 'c.jpg']);

async function render(template: string, fields = {}, providers: any[] = []) {
  @Component({ imports: [DissolveSlideshow, DissolveSlide], template: '', providers })
  class Host {
    slideshow = viewChild.required(DissolveSlideshow);
    slides = signal<any>(ABC);
    log: any[] = [];
  }
  TestBed.overrideTemplate(Host, template);
  const fixture = TestBed.createComponent(Host);
  const host: any = Object.assign(fixture.componentInstance, fields);
  const loader = TestbedHarnessEnvironment.loader(fixture);
  return { fixture, host, loader, harness: await loader.getHarness(DissolveSlideshowHarness) };
}

describe('<dissolve-slideshow>', () => {
  it('is driven by its buttons, indicators and keys', async () => {
    const { harness } = await render('<dissolve-slideshow [slides]="slides()" indicators />');
    expect([await harness.getIndex(), await harness.getPictureSrc()]).toEqual([0, 'a.jpg']);
    await harness.previous();
    expect(await harness.getSlideLabel()).toBe('3 of 3');
    await harness.goTo(1);
    await harness.next();
    expect(await harness.getIndex()).toBe(2);
    await harness.pressKey('Home');
    expect(await harness.getIndex()).toBe(0);
  });

  it.each(['aria-label="Rooms"', `[attr.aria-label]="'Rooms'"`, 'label="Rooms"'])(
    'takes its name from %s',
    async (name) => {
      const { harness } = await render(`<dissolve-slideshow [slides]="slides()" ${name} />`);
      expect(await harness.getLabel()).toBe('Rooms');
    },
  );

  it('binds index and paused both ways', async () => {
    const { harness, host } = await render(
      '<dissolve-slideshow [slides]="slides()" [(index)]="index" [(paused)]="paused" />',
      { index: signal(1), paused: signal(false) },
    );
    await harness.next();
    await harness.pause();
    expect([host.index(), host.paused()]).toEqual([2, true]);
    host.index.set(1);
    host.paused.set(false);
    expect([await harness.getIndex(), await harness.isPaused()]).toEqual([1, false]);
  });

  it('clamps an index, and tells a plain field without upsetting the check', async () => {
    const { harness, host } = await render(
      '<dissolve-slideshow [slides]="slides()" [(index)]="index" />',
      { index: 99 },
    );
    expect([await harness.getIndex(), host.index]).toEqual([2, 2]);
  });

  it('keeps its index for a list that comes late, and its slide through a reorder', async () => {
    const { harness, host } = await render(
      '<dissolve-slideshow [slides]="slides()" [(index)]="index" />',
      { slides: signal(null), index: signal(1) },
    );
    expect([await harness.getIndex(), await harness.hasControls()]).toEqual([null, false]);
    host.slides.set(ABC);
    expect(await harness.getPictureSrc()).toBe('b.jpg');
    host.slides.set([{ src: 'b.jpg', caption: 'New' }, 'a.jpg']);
    expect([await harness.getText(), host.index()]).toEqual(['New', 0]);
  });

  it('goes to an index that changes together with the list', async () => {
    const { harness, host } = await render(
      '<dissolve-slideshow [slides]="slides()" [(index)]="index" />',
      { index: signal(0) },
    );
    await harness.getIndex();
    host.slides.set(['x.jpg', 'a.jpg', 'y.jpg']);
    host.index.set(2);
    expect([await harness.getPictureSrc(), host.index()]).toEqual(['y.jpg', 2]);
  });

  it('takes booleans and numbers as attributes', async () => {
    const { harness, host } = await render(
      '<dissolve-slideshow [slides]="slides()" index="2" interval="30" paused controls="false" />',
    );
    expect([await harness.getIndex(), await harness.isPaused()]).toEqual([2, true]);
    expect(host.slideshow().interval()).toBe(30);
    await expect(harness.next()).rejects.toThrow('shows no next button');
  });

  it('renders a template for anything, and projects the rest', async () => {
    const { harness, fixture } = await render(`
      <dissolve-slideshow [slides]="[null, 0]">
        <ng-template dissolveSlide let-item let-index="index" let-count="count" let-active="active">
          [{{ item }}] {{ index }}/{{ count }} {{ active }}
        </ng-template>
        <h1>On top</h1>
      </dissolve-slideshow>`);
    await harness.next();
    expect(await harness.getText()).toBe('[0] 1/2 true');
    expect(fixture.nativeElement.querySelector('.dissolve-content').textContent).toBe('On top');
  });

  it('emits its outputs, and replays after finishing', async () => {
    const { harness, host } = await render(`
      <dissolve-slideshow [slides]="['a.jpg', 'b.jpg']" order="once"
        (dissolveStart)="log.push($event)" (dissolveEnd)="log.push($event)" (finished)="log.push($event)" />`);
    await harness.next();
    const transition = { from: 0, to: 1, cause: 'control' };
    expect(host.log).toEqual([
      { type: 'dissolveStart', ...transition },
      { type: 'dissolveEnd', ...transition },
      { type: 'finished' },
    ]);
    host.slideshow().play();
    expect(await harness.getIndex()).toBe(0);
  });

  it("uses a slide's own interval", async () => {
    jest.useFakeTimers({ doNotFake: ['queueMicrotask'] });
    const fixture = TestBed.createComponent(DissolveSlideshow);
    fixture.componentRef.setInput('slides', [{ src: 'a.jpg', interval: 300 }, 'b.jpg']);
    const indexAfter = async (time) => {
      await jest.advanceTimersByTimeAsync(time);
      return fixture.componentInstance.currentIndex();
    };
    expect([
      await indexAfter(250),
      await indexAfter(100),
      await indexAfter(4900),
      await indexAfter(100),
    ]).toEqual([0, 1, 1, 0]);
    jest.useRealTimers();
  });

  it('takes defaults and strings from nested providers, and an input wins', async () => {
    TestBed.configureTestingModule({
      providers: [
        provideDissolve({
          label: 'Diashow',
          interval: 7,
          labels: { position: (n, count) => `${n} von ${count}` },
        }),
      ],
    });
    const { loader, host, fixture } = await render(
      '<dissolve-slideshow [slides]="slides()" effect="slide" /><dissolve-slideshow label="Own" />',
      {},
      provideDissolve({ effect: 'sequence', order: 'bounce', labels: { next: 'Weiter' } }),
    );
    const first = await loader.getHarness(DissolveSlideshowHarness.with({ label: 'Diashow' }));
    expect(await first.getSlideLabel()).toBe('1 von 3');
    expect(
      await loader.getAllHarnesses(DissolveSlideshowHarness.with({ label: 'Own' })),
    ).toHaveLength(1);
    expect(fixture.nativeElement.querySelector('.dissolve-next').getAttribute('aria-label')).toBe(
      'Weiter',
    );
    const { interval, effect, order } = host.slideshow();
    expect([interval(), effect(), order()]).toEqual([7, 'slide', 'bounce']);
  });

  it.each([
    ['interval', -1, 'interval must be a number from 0 to 2147483647, but is -1'],
    ['interval', 'soon', "but is 'soon'"],
    [
      'transitionDuration',
      Infinity,
      'transitionDuration must be a number from 0 to 2147483647, but is Infinity',
    ],
    ['effect', 'spin', "effect must be one of 'cross', 'sequence', 'slide', but is 'spin'"],
    [
      'order',
      'random',
      "order must be one of 'loop', 'once', 'bounce', 'shuffle', but is 'random'",
    ],
    ['slides', {}, 'slides must be an array, but is [object Object]'],
    ['aspectRatio', '1; color: red', 'aspectRatio must be a ratio'],
    ['index', NaN, 'index must be a number, but is NaN'],
  ])('refuses %s = %p, and plays on', async (name, value, message) => {
    const fixture = TestBed.createComponent(DissolveSlideshow);
    fixture.componentRef.setInput('slides', ABC);
    const harness = await TestbedHarnessEnvironment.harnessForFixture(
      fixture,
      DissolveSlideshowHarness,
    );
    expect(() => fixture.componentRef.setInput(name, value)).toThrow(message);
    await harness.next();
    expect(await harness.getPictureSrc()).toBe('b.jpg');
  });

  it('reports what is no slide, and passes over it', async () => {
    const handleError = jest.fn();
    const { harness, host } = await render(
      `<dissolve-slideshow [slides]="['a.jpg', { url: 'b.jpg' }, 'c.jpg']" (slideError)="log.push($event)" />`,
      {},
      [{ provide: ErrorHandler, useValue: { handleError } }],
    );
    await harness.next();
    expect(await harness.getIndex()).toBe(2);
    expect(host.log).toMatchObject([{ index: 1, reason: 'invalid' }]);
    expect(handleError.mock.calls[0][0].message).toContain(
      'slides[1] must be a URL or an object with a src',
    );
  });
});
