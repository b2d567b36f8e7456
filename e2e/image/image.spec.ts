import {
  BLUE,
  countMetric,
  expect,
  expectColour,
  expectSteadyBrightness,
  GREEN,
  holdReplies,
  holdScripts,
  ONLY_WITH_ZONE,
  record,
  RED,
  test,
  violations,
} from '../support/lab';
import { keptBy } from '../support/memory.mjs';

const FULL = { width: 640, height: 360, alt: 'A picture' };
const MISSING = `${RED}?fault=404`;
const image = (page) => page.locator('dissolve-image').first();
const between = (value) => value > 20 && value < 235;

async function render(app, inputs, query = '') {
  await app.open(`client/image${query}`);
  await app.set({ ...FULL, ...inputs });
}
/** Returns a function that lists the durations of the animations made since its last call. */
async function collectDurations(page) {
  await page.evaluate(() => {
    const { animate } = Element.prototype;
    const note = (animation) => lab.durations.push(animation.effect.getTiming().duration);
    lab.durations = [];
    addEventListener('animationstart', ({ target }: any) => target.getAnimations().forEach(note));
    Element.prototype.animate = function (...args) {
      const animation = animate.apply(this, args);
      note(animation);
      return animation;
    };
  });
  return () => page.evaluate(() => lab.durations.splice(0));
}
async function expectAtRest(page, state = 'shown') {
  await expect(image(page)).toHaveAttribute('data-state', state);
  await expect(page.locator('[data-arriving], [data-turn], .dissolve-stand-in')).toHaveCount(0);
}

for (const [query, tags] of [
  ['', {}],
  ['?csp', ONLY_WITH_ZONE],
]) {
  test(
    `a late picture dissolves in over its placeholder, in room that was kept ${query}`,
    tags,
    async ({ app, page }) => {
      await app.open(`client/image${query}`);
      const release = await holdReplies(page, `**${GREEN}`);
      await app.set({ ...FULL, height: 300, src: GREEN, placeholder: `${RED}?size=8x8` });
      await app.expectSeen([255, 0, 0]);
      await app.painted(15);
      const below = await page.locator('#below').boundingBox();
      expectSteadyBrightness(await record(page, async () => (release(), expectAtRest(page))));
      await app.expectSeen([0, 255, 0]);
      expect(await page.locator('#below').boundingBox()).toEqual(below);
      expect(await app.events()).toEqual([{ type: 'imageLoad', src: GREEN }]);
      await expect(page.locator('dissolve-image *')).toHaveCount(1);
    },
  );
}

test('a picture from the cache shows at once, on every mount', async ({ app, page }) => {
  await render(app, { src: `${GREEN}?delay=300` });
  await expectAtRest(page);
  const hidden = await page.evaluate(async () => {
    const kept = document.querySelector('img');
    lab.set({ within: 'nothing' });
    lab.set({});
    await new Promise(requestAnimationFrame);
    return [
      kept === document.querySelector('img'),
      getComputedStyle(document.querySelector('img')!).opacity,
    ];
  });
  expect(hidden).toEqual([false, '1']);
});

for (const [format, style] of [
  ['jpg', {}],
  ['png', {}],
  ['svg', {}],
  ['png', { background: '#fff' }],
] as const) {
  test(`the old picture stays until the new one dissolves in, and the newest wins: ${format} ${JSON.stringify(style)}`, async ({
    app,
    page,
  }) => {
    const [red, green, blue] = [RED, GREEN, BLUE].map((url) => url.replace('jpg', format));
    await render(app, { src: red, style });
    await expectAtRest(page);
    await app.expectSeen([255, 0, 0]);
    const frames = await record(page, async () => {
      await app.set({ src: `${green}?delay=300` });
      await app.set({ src: `${blue}?delay=600` });
      await app.expectSeen([0, 0, 255]);
      await expectAtRest(page);
    });
    expectSteadyBrightness(frames);
    expect(frames.filter((frame) => frame.at(0.5, 0.4)[1] > 6)).toEqual([]);
  });
}

test('neither a placeholder nor the old picture shows through a transparent one', async ({
  app,
  page,
}) => {
  await render(app, { src: '/test/a.png?clear&delay=300', placeholder: `${BLUE}?size=8x8` });
  await expectAtRest(page);
  await app.expectSeen([0, 0, 0]);
  await app.set({ src: GREEN });
  await app.expectSeen([0, 255, 0]);
  await app.set({ src: '/test/b.png?clear' });
  await app.expectSeen([0, 0, 0]);
});

test("without a size it has its picture's shape, and animates to another", async ({
  app,
  page,
}) => {
  const inputs = { width: null, height: null, style: { width: '200px' }, transitionDuration: 1e6 };
  await render(app, { ...inputs, src: `${RED}?size=400x200`, transitionDuration: 0 });
  await expectAtRest(page);
  expect((await image(page).boundingBox())!.height).toBe(100);
  await app.set({ ...inputs, src: `${GREEN}?size=200x300` });
  await expect(page.locator('[data-turn=past]')).toHaveCount(1);
  expectColour((await app.frameAt(0.5)).at(0.1, 0.5), [128, 128, 0]);
  expect((await image(page).boundingBox())!.height).toBeCloseTo(200, 0);
  for (const img of await page.locator('img').all())
    await expect(img).toHaveCSS('object-fit', 'cover');
});

test('it falls back, and a fallback that fails gives way to the content, after one try', async ({
  app,
  page,
}) => {
  await render(app, { src: MISSING, fallback: BLUE });
  await app.expectSeen([0, 0, 255]);
  await expectAtRest(page, 'failed');
  await expect(page.getByRole('img')).toHaveAccessibleName('A picture');

  let tries = 0;
  page.on('request', (request) => (tries += +request.url().includes('spare')));
  await app.set({ fallback: `${MISSING}&spare` });
  await expect(image(page)).toHaveText('AB');
  await expect(page.locator('img')).toHaveCount(0);
  await app.set({ alt: 'Ann Bell' });
  await expect(page.getByRole('img')).toHaveAccessibleName('Ann Bell');
  expect(await violations(page, 'dissolve-image')).toEqual([]);
  expect([tries, await app.events()]).toEqual([1, [{ type: 'imageError', src: MISSING }]]);

  await app.set({ src: GREEN });
  await app.expectSeen([0, 255, 0]);
  await expect(image(page)).toHaveText('');
  await expect(page.getByRole('img')).toHaveCount(1);
});

test("a row of a virtual scroller never shows the last row's picture", async ({ app, page }) => {
  const list = Array.from({ length: 200 }, (_, at) => (at < 20 ? RED : `${GREEN}?delay=400&${at}`));
  await render(app, { within: 'a virtual scroller', list, keyed: true });
  await app.expectSeen([255, 0, 0]);
  await page
    .locator('cdk-virtual-scroll-viewport')
    .evaluate((scroller) => scroller.scrollTo(0, 36_000));
  await expect(page.locator('img[src*="&100"]')).toHaveCount(1);
  await expect(page.locator(`img[src="${RED}"]`)).toHaveCount(0, { timeout: 1 });
  await app.expectSeen([0, 255, 0]);
});

for (const [name, inputs] of Object.entries({
  'a table cell': { within: 'a table cell' },
  'a flex row': { round: { display: 'flex' } },
  'a round avatar': { style: { 'border-radius': '50%' } },
})) {
  test(`it keeps its size in ${name}`, async ({ app, page }) => {
    await render(app, { src: `${GREEN}?delay=200`, width: 80, height: 80, ...inputs });
    const before = (await image(page).boundingBox())!;
    await expectAtRest(page);
    expect([before.width, before.height]).toEqual([80, 80]);
    expect(await page.locator('img').boundingBox()).toEqual(before);
    const corner = (await app.frame()).at((before.x + 3) / 640, (before.y + 3) / 360);
    expectColour(corner, name === 'a round avatar' ? [0, 0, 0] : [0, 255, 0]);
  });
}

for (const [style, size] of [
  [{ width: '50%' }, [320, 160]],
  [{ width: 'auto', height: '30px' }, [60, 30]],
  [{ width: 'auto', height: 'auto' }, [80, 40]],
]) {
  test(`its picture changes nothing in the size that ${JSON.stringify(style)} gives it`, async ({
    app,
    page,
  }) => {
    await render(app, { src: `${GREEN}?delay=200`, width: 80, height: 40, style });
    const before = (await image(page).boundingBox())!;
    await expectAtRest(page);
    expect([before.width, before.height]).toEqual(size);
    expect(await page.locator('img').boundingBox()).toEqual(before);
  });
}

test('in a closed tab it waits to be opened, and in print it is never faint', async ({
  app,
  page,
}) => {
  await render(app, {
    src: `${GREEN}?tab&delay=300`,
    round: { display: 'none' },
    transitionDuration: 1e6,
  });
  await app.painted(20);
  expect(await app.sent('tab%26')).toBe(0);
  await app.set({ round: undefined });
  await expect(image(page)).toHaveAttribute('data-arriving', 'fading');
  await page.emulateMedia({ media: 'print' });
  await expect(page.locator('img')).toHaveCSS('opacity', '1');
});

test('under reduced motion its fades take 200 ms', async ({ app, page }) => {
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await app.open('client/image');
  const durations = await collectDurations(page);
  await app.set({ ...FULL, src: `${RED}?delay=300`, transitionDuration: 1e6 });
  await expectAtRest(page);
  expect(Math.max(...(await durations()))).toBe(200);
  await app.set({ src: GREEN });
  await app.expectSeen([0, 255, 0]);
  expect(Math.max(...(await durations()))).toBe(200);
});

for (const query of ['', '?with=downscaling']) {
  test(`of many only those near are fetched, and once loaded they have no timer (${query})`, async ({
    app,
    page,
  }) => {
    const asked = new Set<number>();
    page.on('request', (request) => asked.add(Number(/n=(\d+)/.exec(request.url())?.[1] ?? 0)));
    await app.countTimers();
    await render(
      app,
      { list: Array.from({ length: 60 }, (_, at) => `${GREEN}?size=3200x1800&n=${at}`) },
      query,
    );
    await app.expectSeen([0, 255, 0]);
    await expect(page.locator('img').first()).toHaveJSProperty('naturalWidth', query ? 640 : 3200);
    await expect.poll(() => app.timers()).toBe(0);
    expect(Math.max(...asked)).toBeLessThan(15);
  });
}

test('a late picture fades in without a style recalculation in every frame', async ({
  app,
  page,
}) => {
  await render(app, { transitionDuration: 2000 });
  const recalculations = await countMetric(page, 'RecalcStyleCount');
  // Polling for the end would cause frames of its own.
  const ended = page.evaluate(
    () => new Promise((resolve) => addEventListener('animationend', () => resolve(0))),
  );
  await app.set({ src: `${RED}?delay=300` });
  await ended;
  expect(await recalculations()).toBeLessThan(30);
});

test('once loaded it has no listener', async ({ app, page }) => {
  const listenersWith = async (count) => {
    await app.set({ list: Array(count).fill(`${GREEN}?delay=200`), width: 20, height: 20 });
    await expect(page.locator('[data-state=shown]:not([data-arriving])')).toHaveCount(count);
    return (await keptBy(page)).listeners;
  };
  await render(app, {});
  // Angular adds one for each of the two outputs that the page binds.
  expect((await listenersWith(30)) - (await listenersWith(10))).toBe(2 * 20);
});

test('a picture behind a token shows', async ({ app }) => {
  await render(app, { src: `${BLUE}?token` }, '?with=token');
  await app.expectSeen([0, 0, 255]);
});

test.describe("from a server's HTML", () => {
  const CORNER: [number, number] = [0.85, 0.85];

  test('it dissolves in before the app has started, and hydration changes no pixel', async ({
    app,
    page,
  }) => {
    const [hydrate, release] = [await holdScripts(page), await holdReplies(page, `**${GREEN}`)];
    await page.goto('/lab/server/branches', { waitUntil: 'commit' });
    await app.expectSeen([255, 0, 0], CORNER);
    await app.painted(15);
    const arrival = await record(
      page,
      async () => (release(), app.expectSeen([0, 255, 0], CORNER)),
    );
    expect(arrival.some((frame) => between(frame.at(...CORNER)[1]))).toBe(true);
    await expect.poll(() => app.running()).toBe(0);
    const before = await image(page).screenshot();
    await page.evaluate(
      () => void ((globalThis as any).served = document.querySelector('[data-framed]')),
    );
    const frames = await record(page, async () => (hydrate(), expectAtRest(page)));
    for (const frame of frames) expectColour(frame.at(...CORNER), [0, 255, 0]);
    expect((await image(page).screenshot()).equals(before)).toBe(true);
    expect(await page.evaluate(() => (globalThis as any).served.isConnected)).toBe(true);
  });

  test('an avatar gets a file for its size, and one that CSS stretches a sharper one later', async ({
    app,
    page,
  }) => {
    const widths = { '00ff00': [], '0000ff': [] };
    page.on('request', (request) => {
      const [, width, colour] = /w_(\d+)\/(\w+)/.exec(request.url()) ?? [];
      widths[colour]?.push(Number(width));
    });
    await app.open('server/avatar');
    await expect.poll(() => Math.max(...widths['0000ff'])).toBe(640);
    expect(Math.max(...widths['00ff00'])).toBe(96);
  });

  test('it shows with no script at all', async ({ browser, baseURL }) => {
    const page = await browser.newPage({ javaScriptEnabled: false });
    await page.goto(`${baseURL}/lab/server/branches`);
    await expect(page.getByRole('img', { name: 'Green' })).toHaveCSS('opacity', '1');
    await page.close();
  });

  test("a swap's skeleton dissolves into its content and back, and what leaves shows what it showed", async ({
    app,
    page,
  }) => {
    await app.open('server/branches');
    await app.expectSeen([255, 0, 0]);
    const frames = await record(page, async () => {
      await page.evaluate(() => lab.user.set({ name: 'Ann', colour: '#00f' }));
      await app.until('dissolveEnd');
      await expect(page.locator('#defer')).toHaveText('Loaded');
      await page.evaluate(
        () => (
          lab.user.set(undefined),
          lab.app.tick(),
          (lab.text = document.querySelector('#if')!.textContent)
        ),
      );
      await app.until('dissolveEnd', 2);
    });
    expectSteadyBrightness(frames);
    expect(await page.evaluate(() => lab.text)).toMatch(/Ann.*Skeleton/);
  });
});

test('with autoplay="false" a slideshow has no timer and no play button, unless it has a clip', async ({
  app,
  page,
}) => {
  await app.countTimers();
  await app.openWith('video');
  await app.show({ slides: [RED, GREEN], autoplay: 'false', interval: 50, transitionDuration: 50 });
  await page.getByRole('button', { name: 'Next slide' }).click();
  await app.until('dissolveEnd');
  await page.mouse.move(0, 400);
  await expect.poll(() => app.timers()).toBe(0);
  await expect(page.getByRole('button', { name: /slideshow/ })).toHaveCount(0);
  expect(await app.events('dissolveStart')).toHaveLength(1);
  await app.set({ slides: [RED, GREEN, '/test/green.mp4'] });
  await expect(page.getByRole('button', { name: 'Pause slideshow' })).toBeVisible();
});
