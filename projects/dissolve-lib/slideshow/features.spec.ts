import { TestbedHarnessEnvironment } from '@angular/cdk/testing/testbed';
import { Component, ErrorHandler, inject, InjectionToken, signal, viewChild } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { DissolveSlideshow, provideDissolve } from 'dissolve-lib';
import { DissolveSlideshowHarness } from 'dissolve-lib/testing';
import { NEVER, of, throwError } from 'rxjs';

const PREFIX = new InjectionToken<string>('', { factory: () => 'cdn/' });

@Component({ selector: 'app-one', template: 'One' })
class One {}
@Component({ selector: 'app-two', template: 'Two' })
class Two {}

async function render(features: any[], outer: any[] = []) {
  @Component({
    imports: [DissolveSlideshow],
    template: '',
    providers: provideDissolve(...features),
  })
  class Host {
    show = viewChild.required(DissolveSlideshow);
    slides = signal<any[]>([{ src: 'a' }, { src: 'b' }, { src: 'c' }].map(Object.freeze));
    failed: any[] = [];
  }
  const errors: Error[] = [];
  TestBed.configureTestingModule({
    providers: [
      provideDissolve(...outer),
      { provide: ErrorHandler, useValue: { handleError: (error) => errors.push(error) } },
    ],
  });
  TestBed.overrideTemplate(
    Host,
    '<dissolve-slideshow [slides]="slides()" loadTimeout="30" (slideError)="failed.push($event)" />',
  );
  const fixture = TestBed.createComponent(Host);
  const harness =
    await TestbedHarnessEnvironment.loader(fixture).getHarness(DissolveSlideshowHarness);
  return { host: fixture.componentInstance, element: fixture.nativeElement, harness, errors };
}

const adding = (feature, ending, wrap = (slide) => slide) => ({
  feature,
  prepare: (slide) => wrap({ ...slide, src: slide.src + ending }),
});

describe('a feature', () => {
  it('prepares in order, on the last result, however it answers', async () => {
    const { harness } = await render([
      { feature: 'injects', prepare: (slide) => ({ src: inject(PREFIX) + slide.src }) },
      adding('promise', '1', (slide) => Promise.resolve(slide)),
      { feature: 'silent', prepare: () => undefined },
      adding('observable', '2', (slide) => of(slide, { src: 'second' })),
    ]);
    expect(await harness.getPictureSrc()).toBe('cdn/a12');
  });

  it('takes the place of one with its name that is provided further out', async () => {
    const { harness } = await render(
      [adding('first', '3')],
      [adding('first', '1'), adding('second', '2')],
    );
    expect(await harness.getPictureSrc()).toBe('a32');
  });

  it('prepares once for each appearance, whose signal ends with it, while the item may change', async () => {
    const calls: any[] = [];
    const { harness, host } = await render([
      {
        feature: 'log',
        prepare: (slide, { signal }) => (calls.push([slide.src, signal]), { ...slide, src: 'x' }),
      },
    ]);
    await harness.getIndex();
    host.slides.update((slides) => slides.map((slide) => ({ ...slide, caption: 'New' })));
    expect([await harness.getText(), await harness.getPictureSrc()]).toEqual(['New', 'x']);
    await harness.next();
    expect(calls.map(([src, { aborted }]) => [src, aborted])).toEqual([
      ['a', true],
      ['b', false],
      ['c', false],
    ]);
  });

  it.each([
    ['throws', () => JSON.parse('{'), 'error'],
    ['rejects', () => Promise.reject(new Error()), 'error'],
    ['errs', () => throwError(() => new Error()), 'error'],
    ['never answers', () => NEVER, 'timeout'],
    ['gives no slide', () => ({ alt: 'No address' }), 'invalid'],
  ])("is a slideError with the app's own item when it %s", async (_, result, reason) => {
    jest.spyOn(console, 'warn').mockImplementation();
    const { harness, host, errors } = await render([
      { feature: 'bad', prepare: ({ src }) => (src === 'a' ? result() : undefined) },
    ]);
    while ((await harness.getIndex()) === null) await new Promise((resolve) => setTimeout(resolve));
    expect(await harness.getPictureSrc()).toBe('b');
    expect(host.failed).toMatchObject([{ index: 0, reason }]);
    expect(host.failed[0].slide).toBe(host.slides()[0]);
    expect(errors.map(({ message }) => message)).toEqual(
      reason === 'invalid' ? [expect.stringContaining("'bad' must give a slide")] : [],
    );
  });

  it('shows the first content that is given, and every view', async () => {
    const { harness } = await render([
      { feature: 'none', contentFor: () => undefined, viewFor: () => Two },
      { feature: 'one', contentFor: () => One, viewFor: () => One },
      { feature: 'two', contentFor: () => Two },
    ]);
    expect([await harness.getText(), await harness.getPictureSrc()]).toEqual(['OneTwoOne', null]);
  });

  it('is refused if a member is no function', () => {
    expect(() => provideDissolve({ feature: 'odd', prepare: 1 } as any)).toThrow(
      "prepare of the feature 'odd' must be a function, but is 1",
    );
  });
});

describe('what a directive can ask of a slideshow', () => {
  it('holds it until the last holder lets go', async () => {
    const { host, harness } = await render([]);
    await harness.getIndex();
    const releases = [host.show().hold(), host.show().hold()];
    releases[0]();
    releases[0]();
    expect(host.show().holds()).toEqual(['drag']);
    releases[1]();
    expect(host.show().holds()).toEqual([]);
  });

  it('adds a button, and takes it away', async () => {
    const { host, harness, element } = await render([]);
    const press = jest.fn();
    const remove = host.show().addButton({ label: () => 'Share', icon: () => 'M0 0h24', press });
    await harness.getIndex();
    element.querySelector('[aria-label=Share]').click();
    remove();
    await harness.getIndex();
    expect([press.mock.calls.length, element.querySelector('[aria-label=Share]')]).toEqual([
      1,
      null,
    ]);
  });
});
