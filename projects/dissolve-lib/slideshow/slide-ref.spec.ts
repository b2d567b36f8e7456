import { Component, Directive, inject, input, type OnInit, signal, viewChild } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { DissolveSlide, DissolveSlideRef, DissolveSlideshow } from 'dissolve-lib';
import { EMPTY, Subject } from 'rxjs';

@Directive({ selector: '[appChart]' })
class Chart implements OnInit {
  readonly appChart = input.required<(slide: DissolveSlideRef) => void>();
  private readonly slide = inject(DissolveSlideRef);

  ngOnInit() {
    this.appChart()(this.slide);
  }
}

/** Each slide is a function that is given its `DissolveSlideRef`. */
@Component({
  imports: [Chart, DissolveSlide, DissolveSlideshow],
  template: `
    <dissolve-slideshow [slides]="slides()" interval="1000" loadTimeout="3000" order="once">
      <ng-template dissolveSlide let-item let-slide="slide">
        <p [appChart]="item">{{ slide.state() }} {{ slide.holds() }};</p>
      </ng-template>
    </dissolve-slideshow>
  `,
})
class Host {
  slides = signal<any[]>([]);
  show = viewChild.required(DissolveSlideshow);
}

async function play(...slides: ((slide: DissolveSlideRef) => unknown)[]) {
  const fixture = TestBed.createComponent(Host);
  fixture.componentInstance.slides.set(slides);
  fixture.detectChanges();
  const show = fixture.componentInstance.show();
  const events: any[] = [];
  show.events$.subscribe((event) => events.push(event));
  const indexAfter = async (time) => (
    await jest.advanceTimersByTimeAsync(time),
    show.currentIndex()
  );
  await indexAfter(50);
  return { fixture, show, events, indexAfter };
}

const plain = () => () => undefined;

beforeEach(() => jest.useFakeTimers({ doNotFake: ['queueMicrotask'] }));

describe('DissolveSlideRef', () => {
  it('tells the state and the holds', async () => {
    const { fixture, show, indexAfter } = await play(plain(), plain());
    show.pause();
    await indexAfter(50);
    expect(fixture.nativeElement.textContent.trim()).toBe('shown paused;cued paused;');
  });

  it('keeps a slide out until it is ready', async () => {
    const ready = new Subject<void>();
    const { indexAfter } = await play(plain(), (slide) => slide.readyWhen(ready));
    expect(await indexAfter(3000)).toBe(0);
    ready.next();
    expect(await indexAfter(0)).toBe(1);
  });

  it.each([
    ['a rejection', () => Promise.reject(new Error()), 'error'],
    ['a stream that ends empty', () => EMPTY, 'error'],
    ['silence', () => new Subject(), 'timeout'],
  ])('passes over a slide on %s', async (_, make, reason) => {
    let ready;
    const { events, indexAfter } = await play(
      plain(),
      (slide) => slide.readyWhen((ready = make())),
      plain(),
    );
    expect(await indexAfter(4100)).toBe(2);
    expect(events[0]).toMatchObject({ type: 'slideError', index: 1, reason });
    expect(ready.observed).toBeFalsy();
  });

  it('is kept from the timer until every keeper has let go, but not from a method', async () => {
    const releases: any[] = [];
    const keeps = () => (slide) => releases.push(slide.keep(), slide.keep());
    const { show, indexAfter } = await play(keeps(), keeps(), plain());
    releases[0]();
    releases[0]();
    expect(await indexAfter(60_000)).toBe(0);
    releases[1]();
    expect([await indexAfter(0), await indexAfter(60_000)]).toEqual([1, 1]);
    show.next();
    expect(await indexAfter(0)).toBe(2);
  });

  it('can end its interval early', async () => {
    let first;
    const { indexAfter } = await play((slide) => (first = slide), plain());
    first.finish();
    expect(await indexAfter(10)).toBe(1);
  });
});
