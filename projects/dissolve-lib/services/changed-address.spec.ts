// A service and a slideshow share one rule for an item that `trackBy` finds again under another address.
import { Component, signal, viewChild } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { CrossDissolve, DissolveSlide, DissolveSlideshow } from 'dissolve-lib';

const OPTIONS = { trackBy: 'id', interval: 1000, transitionDuration: 100 };
const OTHER = { id: 2, src: 'table.jpg', price: 5 };
const chair = (src, price) => ({ id: 1, src, price });

function service(list, autoplay) {
  const show = new CrossDissolve<any>(list, { ...OPTIONS, autoplay }).animate();
  const inView = () => {
    const { src, price } = [show.itemA, show.itemB].find(({ state }) => state === 'show')!.data;
    return `${src} ${price}`;
  };
  return { show, inView, setList: (next) => show.animate(next) };
}

function slideshow(list, autoplay) {
  @Component({
    imports: [DissolveSlideshow, DissolveSlide],
    template: `<dissolve-slideshow
      [slides]="list()"
      [autoplay]="autoplay"
      trackBy="id"
      interval="1000"
    >
      <p *dissolveSlide="let item">{{ item.src }} {{ item.price }}</p>
    </dissolve-slideshow>`,
  })
  class Host {
    list = signal(list);
    autoplay = autoplay;
    show = viewChild.required(DissolveSlideshow);
  }
  const { componentInstance: host, nativeElement } = TestBed.createComponent(Host);
  TestBed.tick();
  const inView = () => nativeElement.querySelector('[data-state=shown]').textContent.trim();
  return { show: host.show(), inView, setList: (next) => host.list.set(next) };
}

async function pass(time) {
  for (let passed = 0; passed < time; passed += 25) {
    TestBed.tick();
    await jest.advanceTimersByTimeAsync(25);
  }
}

beforeEach(() => jest.useFakeTimers({ doNotFake: ['queueMicrotask'] }));
afterEach(() => jest.useRealTimers());

describe.each([service, slideshow])('the item in view of a %p', (create) => {
  async function play(first, autoplay = true) {
    const playing = create([first, OTHER], autoplay);
    const causes: string[] = [];
    playing.show.events$.subscribe(
      (event: any) => event.type === 'dissolveStart' && causes.push(`${event.to} ${event.cause}`),
    );
    await pass(100);
    const change = (item) => (playing.setList([item, OTHER]), pass(200));
    return { ...playing, causes, change };
  }

  it('takes its new price at once, and a new query in the next round', async () => {
    const { change, inView, causes } = await play(chair('oak.jpg?key=1', 10));
    await change(chair('oak.jpg?key=2', 12));
    expect([inView(), causes]).toEqual(['oak.jpg?key=1 12', []]);
    await pass(2200);
    expect([inView(), causes]).toEqual(['oak.jpg?key=2 12', ['1 timer', '0 timer']]);
  });

  it.each([true, false])('fades to another file, with autoplay %p', async (autoplay) => {
    const { change, inView, causes } = await play(chair('oak.jpg', 10), autoplay);
    await change(chair('green.jpg', 12));
    expect([inView(), causes]).toEqual(['green.jpg 12', ['0 slides']]);
  });

  it('stays at its place in the list for that', async () => {
    const { show, setList, inView } = await play(chair('oak.jpg', 10), false);
    show.goTo(1);
    await pass(200);
    setList([chair('oak.jpg', 10), { ...OTHER, src: 'desk.jpg' }]);
    await pass(200);
    expect([show.currentIndex(), inView()]).toEqual([1, 'desk.jpg 5']);
  });

  it('fades to a new query without autoplay', async () => {
    const { change, inView } = await play(chair('chair?colour=oak', 10), false);
    await change(chair('chair?colour=green', 12));
    expect(inView()).toBe('chair?colour=green 12');
  });

  it('fades to a query that was waiting, once it is paused', async () => {
    const { show, change, inView } = await play(chair('chair?colour=oak', 10));
    await change(chair('chair?colour=green', 12));
    show.pause();
    await pass(200);
    expect(inView()).toBe('chair?colour=green 12');
  });

  it('shows the new price of an instance of a class', async () => {
    class Chair {
      id = 1;
      #price;
      constructor(
        public src,
        price,
      ) {
        this.#price = price;
      }
      get price() {
        return this.#price;
      }
    }
    const { change, inView } = await play(new Chair('oak.jpg?key=1', 10));
    await change(new Chair('oak.jpg?key=2', 12));
    expect(inView()).toBe('oak.jpg?key=2 12');
  });

  it('moves on though every poll renames every file', async () => {
    const { setList, causes } = await play(chair('0/oak.jpg', 10));
    for (let poll = 1; poll <= 20; poll++) {
      setList([chair(`${poll}/oak.jpg`, 10), { ...OTHER, src: `${poll}/table.jpg` }]);
      await pass(300);
    }
    expect(causes.filter((cause) => cause.endsWith('timer')).length).toBeGreaterThanOrEqual(4);
  });
});

it.each([false, true])(
  'a service finishes once though its last item is signed again, with waitOnLast %p',
  async (waitOnLast) => {
    const listOf = (poll) => [OTHER, chair(`oak.jpg?key=${poll}`, 10)];
    const show = new CrossDissolve<any>(listOf(0), {
      ...OPTIONS,
      order: 'once',
      waitOnLast,
    }).animate();
    const types: string[] = [];
    show.events$.subscribe(({ type }) => types.push(type));
    for (let poll = 1; poll <= 20; poll++) {
      show.animate(listOf(poll));
      await pass(300);
    }
    expect(types.filter((type) => type === 'finished')).toHaveLength(1);
    expect([show.isStopped(), show.itemA.data.src]).toEqual([true, 'oak.jpg?key=20']);
  },
);
