import {
  ALSO_WITH_ZONE,
  expect,
  expectSteadyBrightness,
  expectZooming,
  holdScripts,
  QUICK,
  record,
  RGB,
  scaleOf,
  SHOWN,
  test,
} from '../support/lab';

test.describe('with JavaScript off', () => {
  test.use({ javaScriptEnabled: false });

  test('the first picture is zooming', async ({ page }) => {
    await page.goto('/lab/server/mixed');
    await expectZooming(page.locator('#alone'));
  });

  test('a server renders the slide at the index, and both tracks', async ({ page }) => {
    await page.goto('/lab/server/mixed');
    await expect(page.locator('.dissolve-layer')).toHaveText('Two');
    await expect(page.locator('.dissolve-layer')).toBeVisible();
    await expect(page.locator('#track')).toHaveText('First');
  });
});

test.describe('with and without zone.js', ALSO_WITH_ZONE, () => {
  test('hydration takes over the picture and its move without a jump', async ({ app, page }) => {
    const release = await holdScripts(page);
    await page.goto(`/${app.build}/server/hero`, { waitUntil: 'commit' });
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

  test('it hydrates inside a deferred block', async ({ app, page }) => {
    await app.open('server/deferred');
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

  test('templates and services hydrate, play and let the app become stable', async ({
    app,
    page,
  }) => {
    await app.open('server/mixed');
    await expect(page.locator(SHOWN)).toHaveText('One');
    await expect(page.locator('#track')).toHaveClass(/da-fade-out/);
    await expect(page.locator('#alone')).not.toHaveAttribute('data-ken-burns');
  });

  test('it plays under a strict CSP with Trusted Types', async ({ app, page }) => {
    await app.open('client/slideshow?csp');
    await app.show({ slides: RGB, ...QUICK, kenBurns: true, indicators: true });
    expectSteadyBrightness(await record(page, () => app.until('dissolveEnd', 3)));
  });
});

test("a server's move is the one that was asked for, and that of an uncropped picture is centred", async ({
  app,
  page,
}) => {
  const release = await holdScripts(page);
  await page.goto('/lab/server/moves', { waitUntil: 'commit' });
  await expect.poll(() => app.running()).toBe(2);
  /** The point of the element that is in the middle of the box at either end of its move. */
  const ends = (id) =>
    page.locator(`#${id} .dissolve-picture > img`).evaluate((img: any) =>
      [0, -1].map((end) => {
        const { transform } = img.getAnimations()[0].effect.getKeyframes().at(end);
        const [left, , scale] = transform.match(/-?[\d.]+(e-\d+)?/g).map(Number);
        const share = img.closest('.dissolve-layer').offsetWidth / img.offsetWidth;
        return +((share / 2 - left / 100) / scale).toFixed(2);
      }),
    );
  expect([await ends('pan'), await ends('fill')]).toEqual([
    [0.25, 0.75],
    [0.5, 0.5],
  ]);
  release();
  // Only the browser knows the picture's shape, and a move that never ends must come to go by it.
  await expect
    .poll(() => page.locator('#pan img').evaluate((img: any) => img.offsetWidth))
    .toBeGreaterThan(1270);
  expect(await ends('pan')).toEqual([0.25, 0.75]);
});
