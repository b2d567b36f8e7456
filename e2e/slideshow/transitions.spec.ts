import {
  BLUE,
  BY_HAND,
  expect,
  expectColour,
  expectSteadyBrightness,
  GREEN,
  QUICK,
  record,
  RED,
  RGB,
  SHOWN,
  test,
} from '../support/lab';
import { keptBy } from '../support/memory.mjs';

const CLEAR = { controls: false };

for (const format of ['jpg', 'png']) {
  const slides = RGB.map((url) => url.replace('jpg', format));

  test(`every frame of a cross dissolve keeps its brightness (${format})`, async ({
    app,
    page,
  }) => {
    await app.show({ slides, ...QUICK });
    expectSteadyBrightness(await record(page, () => app.until('dissolveEnd', 4)));
  });

  test(`white to white on black never darkens (${format})`, async ({ app, page }) => {
    await app.show({
      slides: [`/test/a.${format}`, `/test/b.${format}`],
      ...BY_HAND,
      ...CLEAR,
      transitionDuration: 1e5,
    });
    await app.call('next');
    await app.until('dissolveStart');
    await expect(page.locator('.dissolve-layer[data-state=leaving]')).toBeVisible();
    for (const share of [0, 0.25, 0.5, 0.75]) {
      expect((await app.frameAt(share)).darkest()).toBeGreaterThanOrEqual(250);
    }
  });
}

test('text with no background fades out while the next fades in', async ({ app }) => {
  await app.show({
    slides: ['█  ', '  █'],
    template: 'text',
    ...BY_HAND,
    transitionDuration: 1e5,
    easing: 'linear',
  });
  await app.call('next');
  await app.until('dissolveStart');
  const frame = await app.frameAt(0.75);
  expectColour(frame.at(0.08, 0.3), [64, 64, 64]);
  expectColour(frame.at(0.47, 0.3), [191, 191, 191]);
});

test('a sequence fades one slide out, and then the next in', async ({ app }) => {
  await app.show({
    slides: RGB,
    effect: 'sequence',
    interval: 1e6,
    transitionDuration: 1e5,
    easing: 'linear',
  });
  await app.call('next');
  await app.until('dissolveStart');
  for (const [time, colour] of [
    [5e4, [128, 0, 0]],
    [1e5, [0, 0, 0]],
    [15e4, [0, 128, 0]],
  ] as const) {
    await app.page.evaluate(
      (time) => document.getAnimations().forEach((a) => (a.pause(), (a.currentTime = time))),
      time,
    );
    expectColour((await app.frame()).at(0.5, 0.4), [...colour]);
  }
});

for (const [method, direction, left, right] of [
  ['next', 'ltr', [255, 0, 0], [0, 255, 0]],
  ['previous', 'ltr', [0, 0, 255], [255, 0, 0]],
  ['next', 'rtl', [0, 255, 0], [255, 0, 0]],
] as const) {
  test(`${method}() slides the right way in ${direction} text`, async ({ app }) => {
    await app.show({
      slides: RGB,
      effect: 'slide',
      interval: 1e6,
      transitionDuration: 1e5,
      style: { direction },
    });
    await app.call(method);
    await app.until('dissolveStart');
    const frame = await app.frameAt(0.5);
    expectColour(frame.at(0.4, 0.4), [...left]);
    expectColour(frame.at(0.6, 0.4), [...right]);
  });
}

test('no seam shows between sliding pictures', async ({ app, page }) => {
  // Two shades, or there would be no change for a frame to show.
  await app.show({
    slides: ['/test/ffffff.jpg', '/test/fbfbff.jpg'],
    effect: 'slide',
    ...QUICK,
    ...CLEAR,
  });
  const frames = await record(page, () => app.until('dissolveEnd', 3));
  expect(frames.length).toBeGreaterThan(2);
  expect(Math.min(...frames.map((frame) => frame.darkest()))).toBeGreaterThanOrEqual(250);
});

for (const kenBurns of [false, true]) {
  test(`a duration of 0 is a cut, with kenBurns ${kenBurns}`, async ({ app, page }) => {
    await app.show({ slides: RGB, interval: 100, transitionDuration: 0, kenBurns });
    const seen = (await app.events('dissolveEnd')).length;
    const frames = await record(page, () => app.until('dissolveEnd', seen + 8));
    const leading = frames.map((frame) => frame.at(0.5, 0.4).findIndex((value) => value > 127));
    expect(new Set(leading).size).toBeGreaterThan(1);
    expect(
      frames.map((frame) => Math.max(...frame.at(0.5, 0.4))).filter((value) => value < 250),
    ).toEqual([]);
  });
}

test('one slide stays, with no controls, timer or animation', async ({ app, page }) => {
  await app.countTimers();
  await app.show({ slides: [RED], ...QUICK, indicators: true });
  await app.call('next');
  await expect(page.locator('dissolve-slideshow button')).toHaveCount(0);
  await expect.poll(() => app.timers()).toBe(0);
  expect(await app.running()).toBe(0);
  expect(await app.events()).toEqual([]);
});

for (const method of ['next', 'previous']) {
  test(`two slides look the same in every cycle of ${method}()`, async ({ app, page }) => {
    await app.show({ slides: [RED, GREEN], ...BY_HAND, transitionDuration: 300 });
    const frames = await record(page, async () => {
      for (let turn = 1; turn <= 6; turn++) {
        await app.call(method);
        await app.until('dissolveEnd', turn);
        expectColour((await app.frame()).at(0.5, 0.4), turn % 2 ? [0, 255, 0] : [255, 0, 0]);
      }
    });
    expectSteadyBrightness(frames);
  });
}

test('only the slide in view takes a click', async ({ app, page }) => {
  await app.show({
    slides: ['a', 'b', 'c'],
    template: 'links',
    interval: 1e6,
    transitionDuration: 1e5,
  });
  await page.mouse.click(300, 100);
  await app.call('next');
  await app.until('dissolveStart');
  await page.mouse.click(300, 100);
  expect(await page.evaluate(() => lab.clicks)).toEqual(['a', 'b']);
});

test('three quick next() calls end three slides on, with no flash', async ({ app, page }) => {
  await app.show({
    slides: [...RGB, `${RED}?2`, `${GREEN}?2`],
    interval: 1e6,
    transitionDuration: 1000,
  });
  const frames = await record(page, async () => {
    await page.evaluate(() =>
      [0, 250, 500].forEach((time) => setTimeout(() => lab.show().next(), time)),
    );
    await expect.poll(async () => (await app.events('dissolveEnd')).at(-1)?.to).toBe(3);
  });
  expectSteadyBrightness(frames);
  const types = (await app.events()).map(({ type }) => type).join(' ');
  expect(types).toMatch(/^(dissolveStart dissolveEnd ?)+$/);
});

test('a list that changes mid-fade never leaves it blank', async ({ app, page }) => {
  await app.show({ slides: RGB, index: 1, interval: 1e6, transitionDuration: 600 });
  const frames = await record(page, async () => {
    await app.call('next');
    await app.until('dissolveStart');
    await app.set({ slides: [BLUE, RED, GREEN] });
    await app.until('dissolveEnd');
    await app.expectIndex(0);
    await expect(page.locator(`${SHOWN} img`)).toHaveAttribute('src', BLUE);

    await app.call('goTo', 2);
    await app.until('dissolveStart', 2);
    await app.set({ slides: [RED] });
    expect((await app.until('dissolveEnd', 3))[2]).toMatchObject({ to: 0, cause: 'slides' });
  });
  expectSteadyBrightness(frames);

  await app.set({ slides: [] });
  await expect(page.locator('.dissolve-layer')).toHaveCount(0);
  await app.set({ slides: [GREEN, BLUE] });
  await expect(page.locator(`${SHOWN} img`)).toHaveAttribute('src', GREEN);
});

test('leaving the route mid-fade leaves nothing behind', async ({ app, page }) => {
  await app.countTimers();
  await app.open('client/slideshow');
  const listeners = async () => (await keptBy(page)).listeners;
  // Playwright adds listeners of its own at first use.
  await expect(page.locator('#after')).toBeVisible();
  const before = await listeners();

  await app.show({
    slides: RGB,
    interval: 100,
    transitionDuration: 1e5,
    kenBurns: true,
    indicators: true,
  });
  await app.until('dissolveStart');
  await page.evaluate(async () => {
    lab.animations = document.getAnimations();
    await lab.leave();
  });
  expect(await page.evaluate(() => [...new Set(lab.animations.map((a) => a.playState))])).toEqual([
    'idle',
  ]);
  await expect.poll(() => app.timers()).toBe(0);
  await expect.poll(listeners).toBeLessThanOrEqual(before);
  expect((await app.events()).map(({ type }) => type)).toEqual(['dissolveStart', 'dissolveEnd']);
});

test('a picture that has left costs no render of its own, unless the slideshow stops', async ({
  app,
  page,
}) => {
  const states = () =>
    page.locator('.dissolve-layer').evaluateAll((all) => all.map(({ dataset }) => dataset.state));
  await app.show({ slides: RGB, ...BY_HAND });
  await app.call('next');
  await app.until('dissolveEnd');
  await app.painted();
  expect(await states()).toEqual(['hidden', 'shown', 'hidden']);
  await app.call('pause');
  await expect.poll(states).toEqual(['shown', 'hidden']);
});

test("a template's slide is destroyed as soon as it has left", async ({ app, page }) => {
  await app.show({ slides: ['A', 'B', 'C'], template: 'text', ...BY_HAND });
  await app.call('next');
  await expect(page.locator('.dissolve-layer')).toHaveText(['B', 'C']);
});

test('at most three slides are in the page', async ({ app, page }) => {
  await app.show({ slides: [...RGB, ...RGB], interval: 0, transitionDuration: 50 });
  await page.evaluate(() => {
    const strip = document.querySelector('.dissolve-layers')!;
    lab.most = 0;
    new MutationObserver(() => (lab.most = Math.max(lab.most, strip.children.length))).observe(
      strip,
      { childList: true },
    );
  });
  await app.until('dissolveEnd', 10);
  expect([2, 3]).toContain(await page.evaluate(() => lab.most));
});

test('pictures take their aspect ratio, a CSS height wins, and templates take their own', async ({
  app,
  page,
}) => {
  await app.mount(
    { slides: RGB },
    { slides: RGB, aspectRatio: '4 / 1' },
    { slides: RGB, style: { height: '100px' } },
    { slides: RGB, style: { height: '700px' } },
    { slides: RGB, style: { maxHeight: '120px' } },
    { slides: ['a', 'b\nb'], template: 'text', ...CLEAR },
  );
  await expect(page.locator(SHOWN)).toHaveCount(6);
  for (const selector of ['dissolve-slideshow', SHOWN]) {
    const sizes = await page
      .locator(selector)
      .evaluateAll((all) => all.map((one) => [one.clientWidth, one.clientHeight]));
    expect(sizes).toEqual([360, 160, 100, 700, 120, 200].map((height) => [640, height]));
  }
});

test('fit="contain" shows the picture uncropped', async ({ app }) => {
  await app.show({ slides: [`${RED}?size=100x200`], fit: 'contain' });
  const frame = await app.frame();
  expectColour(frame.at(0.5, 0.02), [255, 0, 0]);
  expectColour(frame.at(0.2, 0.5), [0, 0, 0]);
});

test('an easing that the browser does not know is refused, and the slideshow goes on', async ({
  app,
}) => {
  await app.show({ slides: RGB, ...QUICK });
  await expect(app.set({ easing: 'wobbly' })).rejects.toThrow(
    "easing must be a CSS easing function, but is 'wobbly'",
  );
  expect(await app.route(3)).toEqual([1, 2, 0]);
});
