import {
  expect,
  expectSteadyBrightness,
  holdScripts,
  QUICK,
  record,
  RGB,
  SHOWN,
  test,
} from './support/lab';

const scaleOf = (locator) =>
  locator.evaluate((element) => new DOMMatrix(getComputedStyle(element).transform).a);

test.describe('with JavaScript off', () => {
  test.use({ javaScriptEnabled: false });

  for (const [path, selector] of [
    ['/hero', `${SHOWN} > picture img`],
    ['/lab/server/mixed', '#alone'],
  ]) {
    test(`the first picture of ${path} is zooming`, async ({ page }) => {
      await page.goto(path);
      const before = await scaleOf(page.locator(selector));
      await expect.poll(() => scaleOf(page.locator(selector))).toBeGreaterThan(before + 0.005);
    });
  }

  test('a server renders the slide at the index, and both tracks', async ({ page }) => {
    await page.goto('/lab/server/mixed');
    await expect(page.locator('.dissolve-layer')).toHaveText('Two');
    await expect(page.locator('.dissolve-layer')).toBeVisible();
    await expect(page.locator('#track')).toHaveText('First');
  });
});

for (const build of ['lab', 'lab-zone']) {
  test(`hydration takes over the picture and its move without a jump (${build})`, async ({
    app,
    page,
  }) => {
    const release = await holdScripts(page);
    await page.goto(`/${build}/server/hero`, { waitUntil: 'commit' });
    await expect.poll(() => scaleOf(page.locator(`${SHOWN} img`))).toBeGreaterThan(1.02);
    await page.evaluate(() => {
      const image = document.querySelector('img')!;
      const samples = ((globalThis as any).samples = [] as any[]);
      const sample = (time) => {
        if (!image.checkVisibility({ visibilityProperty: true })) return;
        const { a: scale, e: left } = new DOMMatrix(getComputedStyle(image).transform);
        samples.push({ time, scale, left, byScript: !image.hasAttribute('data-ken-burns') });
        requestAnimationFrame(sample);
      };
      requestAnimationFrame(sample);
    });
    const frames = await record(page, async () => {
      release();
      await page.waitForFunction(() => (globalThis as any).lab?.stable);
      await app.until('dissolveEnd', 2);
    });
    expectSteadyBrightness(frames);

    const samples = await page.evaluate(() => (globalThis as any).samples);
    expect(new Set(samples.map(({ byScript }) => byScript)).size).toBe(2);
    const fullSpeed = 0.2 / 3300;
    const jumps = samples.slice(1).filter(({ scale, time }, at) => {
      const grown = scale - samples[at].scale;
      return grown < -0.001 || grown > fullSpeed * (time - samples[at].time + 50);
    });
    expect(jumps).toEqual([]);
  });

  test(`it hydrates inside a deferred block (${build})`, async ({ app, page }) => {
    await app.open('server/deferred', build);
    await expect(page.locator('.dissolve-layer')).toHaveCount(1);
    await page.evaluate(() => (lab.first = document.querySelector('img')));
    await page.evaluate(() => {
      const strip = document.querySelector('.dissolve-layers')!;
      new MutationObserver(
        () => (lab.atFirstChange ??= [strip.children.length, lab.first.isConnected]),
      ).observe(strip, { childList: true });
      scrollTo(0, 1e4);
    });
    expect(await app.route(2)).toEqual([1, 2]);
    expect(await page.evaluate(() => lab.atFirstChange)).toEqual([2, true]);
  });

  test(`templates and services hydrate, play and let the app become stable (${build})`, async ({
    app,
    page,
  }) => {
    await app.open('server/mixed', build);
    await expect(page.locator(SHOWN)).toHaveText('One');
    await expect(page.locator('#track')).toHaveClass(/da-fade-out/);
    await expect(page.locator('#alone')).not.toHaveAttribute('data-ken-burns');
  });

  test(`it plays under a strict CSP with Trusted Types (${build})`, async ({ app, page }) => {
    await app.open('client/slideshow?csp', build);
    await app.show({ slides: RGB, ...QUICK, kenBurns: true, indicators: true });
    expectSteadyBrightness(await record(page, () => app.until('dissolveEnd', 3)));
  });
}

test('the services and the directive pass a strict CSP', async ({ app, page }) => {
  await app.open('client/services?csp');
  await page.evaluate((slides) => {
    lab.move.set(true);
    lab.cross.animate(slides, { staticKlasses: 'fill', interval: 0, transitionDuration: 50_000 });
  }, RGB);
  await expect(page.locator('#a')).toHaveCSS('animation-duration', '50s');
  await expect(page.locator('#a img')).toHaveCSS('object-fit', 'cover');
});

test('a priority hero is the largest paint before any script, and nothing shifts', async ({
  page,
}) => {
  const release = await holdScripts(page);
  await page.route(
    '**/pictures/*',
    async (route) => (await page.waitForSelector('h1'), route.continue()),
  );
  await page.setViewportSize({ width: 1000, height: 700 });
  await page.addInitScript(() => {
    const seen = ((globalThis as any).seen = { shift: 0, largest: '' });
    const watch = (type, note) =>
      new PerformanceObserver((list) => list.getEntries().forEach(note)).observe({
        type,
        buffered: true,
      });
    watch('layout-shift', ({ value }) => (seen.shift += value));
    watch('largest-contentful-paint', ({ url }) => (seen.largest = url));
  });
  const seen = () => page.evaluate(() => (globalThis as any).seen);
  await page.goto('/hero', { waitUntil: 'commit' });
  await expect(page.locator(`${SHOWN} > picture img`)).toHaveAttribute('fetchpriority', 'high');
  await expect(page.locator(`${SHOWN} > picture img`)).not.toHaveAttribute('loading');
  await expect.poll(async () => (await seen()).largest).toContain('canyon.jpg');

  release();
  await expect(page.locator(SHOWN)).toHaveAttribute('data-index', '1');
  await expect(page.locator('[data-state=leaving]')).toHaveCount(0);
  expect((await seen()).shift).toBe(0);
});
