import { existsSync } from 'node:fs';
import { test as base, expect, type Page } from '@playwright/test';
import axe from 'axe-core';
import { isBlend, isDipOrGlare, record, toFrame } from '../../scripts/frames.mjs';
import { built } from './apps.mjs';

export { expect, record };

declare global {
  const lab: any;
}

export const [RED, GREEN, BLUE, WHITE] = ['ff0000', '00ff00', '0000ff', 'ffffff'].map(
  (colour) => `/test/${colour}.jpg`,
);
export const RGB = [RED, GREEN, BLUE];
export const QUICK = { interval: 200, transitionDuration: 400 };
export const BY_HAND = { interval: 1e6, transitionDuration: 200 };
export const SHOWN = ':is(.dissolve-layer[data-state=shown], [data-shown])';
export const CAROUSEL = '[aria-roledescription=carousel]';

/** Tags for tests that run on the lab's build with zone.js. */
export const ALSO_WITH_ZONE = { tag: '@zone' };
export const ONLY_WITH_ZONE = { tag: '@zone-only' };

/** For a test that the project `lab-carousel` leaves out, since only the slideshow has what it tests. */
export const SLIDESHOW_ONLY = { tag: '@slideshow-only' };

/** Controls a page of the lab. */
export class Lab {
  /** What the page threw or logged as an error. A test that expects one takes it out. */
  readonly errors: string[] = [];

  constructor(
    readonly page: Page,
    readonly build: string,
    /** `'-twin'` opens the pages that have a `[dissolveCarousel]` in place of the slideshow. */
    readonly twin = '',
  ) {
    page.on('pageerror', (error) => this.errors.push(error.message));
    page.on('console', (message) => {
      const failedLoad = message.text().startsWith('Failed to load resource');
      if (message.type() === 'error' && !failedLoad) this.errors.push(message.text());
    });
  }

  async open(path: string) {
    await this.page.goto(`/${this.build}/${path}`);
    await this.page.waitForFunction(() => (globalThis as any).lab?.stable);
  }

  /** Opens the slideshows' page with these features: see `feature-routes.ts`. */
  openWith(...features: string[]) {
    return this.open(`client/slideshow-with?with=${features}`);
  }

  /** How many pictures whose address holds a text the server has sent. */
  async sent(text: string) {
    return Number(await (await this.page.request.get(`/test/sent?text=${text}`)).text());
  }

  /** Renders one part of the library in some surroundings: see `setting-page.ts`. */
  async place(setting: object) {
    if (!this.page.url().includes('client/setting')) await this.open('client/setting');
    await this.set({ slides: RGB, ...setting });
    await this.painted();
  }

  /** Waits until the screen has a colour at a point. */
  async expectSeen(colour: number[], [x, y] = [0.5, 0.4]) {
    await expect(async () => expectColour((await this.frame()).at(x, y), colour)).toPass({
      timeout: 20_000,
    });
  }

  /** Renders slideshows with these inputs. */
  async mount(...shows: object[]) {
    if (!this.page.url().includes('client/slideshow'))
      await this.open(`client/slideshow${this.twin}`);
    await this.page.evaluate((shows) => lab.mount(...shows), shows);
  }

  /** Renders one, and waits until its first slide is on the screen. */
  async show(inputs: object) {
    await this.mount(inputs);
    await expect(this.page.locator(SHOWN)).toBeVisible();
    await this.painted();
  }

  set(inputs: object) {
    return this.page.evaluate((inputs) => lab.set(inputs), inputs);
  }

  call(method: string, ...args: unknown[]) {
    return this.page.evaluate(([method, args]) => lab.show()[method](...args), [
      method,
      args,
    ] as const);
  }

  events(type?: string): Promise<any[]> {
    return this.page.evaluate((type) => lab.events.filter((e) => !type || e.type === type), type);
  }

  /** Waits for so many events of a type, and gives those. */
  async until(type: string, count = 1) {
    await expect
      .poll(async () => (await this.events(type)).length, { intervals: [25], timeout: 60_000 })
      .toBeGreaterThanOrEqual(count);
    return (await this.events(type)).slice(0, count);
  }

  /** The slides that the first so many transitions lead to. */
  async route(count: number) {
    return (await this.until('dissolveEnd', count)).map(({ to }) => to);
  }

  async expectIndex(index: number) {
    await expect(this.page.locator(SHOWN)).toHaveAttribute('data-index', `${index}`);
  }

  async expectHolds(...reasons: string[]) {
    const latest = async () => (await this.events()).findLast((event) => event.reasons)?.reasons;
    await expect.poll(async () => (await latest()) ?? []).toEqual(reasons);
  }

  async painted(frames = 3) {
    await this.page.evaluate(async (frames) => {
      for (let frame = 0; frame < frames; frame++) await new Promise(requestAnimationFrame);
    }, frames);
  }

  async frame() {
    return toFrame(await this.page.screenshot());
  }

  /** Freezes every animation at a share of its length, or of a cycle if it is endless, and takes a picture. */
  async frameAt(share: number) {
    await this.page.evaluate((share) => {
      for (const animation of document.getAnimations()) {
        const { endTime, duration } = animation.effect!.getComputedTiming() as any;
        animation.pause();
        animation.currentTime = share * (endTime === Infinity ? duration : endTime);
      }
    }, share);
    return this.frame();
  }

  running(): Promise<number> {
    return this.page.evaluate(
      () => document.getAnimations().filter(({ playState }) => playState === 'running').length,
    );
  }

  /** Call it before opening a page. `timers()` then counts the time-outs that are pending. */
  async countTimers() {
    await this.page.addInitScript(() => {
      const pending = ((globalThis as any).pendingTimers = new Set());
      const [set, clear] = [setTimeout, clearTimeout];
      (globalThis as any).setTimeout = (work, delay) => {
        const id = set(() => (pending.delete(id), work()), delay);
        pending.add(id);
        return id;
      };
      (globalThis as any).clearTimeout = (id) => (pending.delete(id), clear(id));
    });
  }

  timers(): Promise<number> {
    return this.page.evaluate(() => (globalThis as any).pendingTimers.size);
  }

  /** Headless Chromium has no tabs to switch between. */
  hideTab(hidden: boolean) {
    return this.page.evaluate((hidden) => {
      const value = hidden ? 'hidden' : 'visible';
      Object.defineProperty(document, 'visibilityState', { value, configurable: true });
      document.dispatchEvent(new Event('visibilitychange'));
    }, hidden);
  }
}

export const test = base.extend<{ app: Lab }>({
  baseURL: process.env['LAB_ORIGIN'],
  app: [
    async ({ page }, use, { project }) => {
      const { build: name = project.name, twin } = project.metadata;
      if (!existsSync(built(name))) throw new Error(`Build the app first: npm run build:${name}`);
      const app = new Lab(page, name, twin);
      await use(app);
      expect(app.errors).toEqual([]);
    },
    { auto: true },
  ],
});

/** For pure red, green and blue slides: fades were seen, and no frame was too dark or too bright. */
export function expectSteadyBrightness(frames, [x, y] = [0.5, 0.4]) {
  const pixels = frames.map((frame) => frame.at(x, y));
  expect(pixels.filter(isBlend).length).toBeGreaterThan(2);
  expect(pixels.filter(isDipOrGlare)).toEqual([]);
}

export function expectColour(pixel: number[], colour: number[]) {
  expect(
    pixel.map((value, at) => (Math.abs(value - colour[at]) <= 6 ? colour[at] : value)),
  ).toEqual(colour);
}

export function scaleOf(locator) {
  return locator.evaluate((element) => new DOMMatrix(getComputedStyle(element).transform).a);
}

export async function expectZooming(locator) {
  const before = await scaleOf(locator);
  await expect.poll(() => scaleOf(locator)).toBeGreaterThan(before + 0.005);
}

/** Keeps the app's script from the page until the returned function is called. */
export function holdScripts(page) {
  return holdReplies(page, '**/main*.js');
}

/** Keeps the replies to some addresses back until the returned function is called. */
export async function holdReplies(page, pattern) {
  let release;
  const released = new Promise((resolve) => (release = resolve));
  await page.route(
    pattern,
    async (route) => (await released, route.continue().catch(() => undefined)),
  );
  return release;
}

/** Returns a function that tells by how much one of Chromium's metrics has grown since this call. */
export async function countMetric(page, metric) {
  const session = await page.context().newCDPSession(page);
  await session.send('Performance.enable');
  const read = async () => {
    const { metrics } = await session.send('Performance.getMetrics');
    return metrics.find(({ name }) => name === metric).value;
  };
  const before = await read();
  return async () => (await read()) - before;
}

export async function finger(page) {
  const session = await page.context().newCDPSession(page);
  const send = (type, touchPoints) =>
    session.send('Input.dispatchTouchEvent', { type, touchPoints });
  return {
    async drag([x, y], [dx, dy]) {
      await send('touchStart', [{ x, y }]);
      for (let step = 1; step <= 8; step++) {
        await send('touchMove', [{ x: x + (dx * step) / 8, y: y + (dy * step) / 8 }]);
      }
    },
    /** Puts fingers down, or moves those that are. */
    down: (...points) =>
      send(
        'touchStart',
        points.map(([x, y], id) => ({ x, y, id })),
      ),
    moveAll: (...points) =>
      send(
        'touchMove',
        points.map(([x, y], id) => ({ x, y, id })),
      ),
    /** Two fingers, side by side about a point, that go through some distances from one another. */
    async pinch([x, y], first, ...spans) {
      const apart = (span) => [-1, 1].map((side, id) => ({ x: x + (side * span) / 2, y, id }));
      await send('touchStart', apart(first));
      for (const span of spans) await send('touchMove', apart(span));
    },
    move: (x, y) => send('touchMove', [{ x, y }]),
    cancel: () => send('touchCancel', []),
    lift: () => send('touchEnd', []),
  };
}

/** What axe finds, on the whole page or within a selector. */
export async function violations(page, within = 'html') {
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate(
    (within) => (globalThis as any).axe.run(within),
    within,
  );
  return violations.map(({ id, nodes }) => `${id}: ${nodes.map(({ html }) => html)}`);
}
