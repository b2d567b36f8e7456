// The first seconds: late pictures, placeholders, and the order on the link.
import { isBlend } from '../scripts/frames.mjs';
import {
  BLUE,
  BY_HAND,
  expect,
  expectSteadyBrightness,
  GREEN,
  holdReplies,
  holdScripts,
  record,
  RED,
  SHOWN,
  test,
} from './support/lab';

const tiny = (colour) => `/test/${colour}.png?size=16x9`;
const STILL = { ...BY_HAND, transitionDuration: 500, controls: false };
const PLACEHOLDER = 'dissolve-placeholder';
const greens = (frames) => frames.map((frame) => frame.at(0.5, 0.4)[1]);

/** Lets a picture that has been kept back come, and gives the frames until it is wholly there. */
const arrive = (app, release, colour = [0, 255, 0]) =>
  record(app.page, async () => (release(), app.expectSeen(colour)));

test('a first picture that comes late dissolves in', async ({ app, page }) => {
  const release = await holdReplies(page, '**/00ff00*');
  await app.mount({ slides: [GREEN], ...STILL });
  await app.painted(20);
  expect(
    greens(await arrive(app, release)).filter((green) => green > 20 && green < 235).length,
  ).toBeGreaterThan(1);
});

test('one that is in the cache shows at once, and never its placeholder', async ({ app, page }) => {
  await app.openWith('placeholders');
  const inputs = { slides: [{ src: GREEN, placeholder: tiny('ff0000') }], ...STILL };
  await app.show(inputs);
  await app.expectSeen([0, 255, 0]);
  await page.evaluate((src) => (lab.kept = Object.assign(new Image(), { src })).decode(), GREEN);
  await app.mount();
  await app.painted();
  const frames = await record(page, () => app.show(inputs));
  expect(
    frames
      .map((frame) => frame.at(0.5, 0.4))
      .filter(([red, green]) => red > 5 || (green > 5 && green < 250)),
  ).toEqual([]);
});

for (const path of ['first', 'placeholder']) {
  test(`a server's picture is never seen half loaded, and dissolves in before hydration (${path})`, async ({
    app,
    page,
  }) => {
    await holdScripts(page);
    const release = await holdReplies(page, '**/00ff00*');
    await page.goto(`/lab/server/${path}`, { waitUntil: 'commit' });
    await app.expectSeen(path === 'first' ? [0, 0, 0] : [255, 0, 0]);
    await expect(page.locator('.dissolve-picture')).toHaveCSS('opacity', '0.002');
    await app.painted(20);
    const frames = await arrive(app, release);
    if (path === 'placeholder') expectSteadyBrightness(frames);
    else
      expect(greens(frames).filter((green) => green > 20 && green < 235).length).toBeGreaterThan(1);
  });
}

test('hydration under a placeholder changes nothing, and afterwards none of it is left', async ({
  app,
  page,
}) => {
  const hydrate = await holdScripts(page);
  const release = await holdReplies(page, '**/00ff00*');
  await page.goto('/lab/server/placeholder', { waitUntil: 'commit' });
  await app.expectSeen([255, 0, 0]);
  const frames = await record(page, async () => {
    hydrate();
    await page.waitForFunction(() => (globalThis as any).lab?.stable);
    await app.painted(20);
    release();
    await expect(page.locator(PLACEHOLDER)).toHaveCount(0);
  });
  expectSteadyBrightness(frames);
  await app.expectSeen([0, 255, 0]);
});

test.describe('with JavaScript off', () => {
  test.use({ javaScriptEnabled: false });

  test("a server's picture covers its placeholder", async ({ app, page }) => {
    await page.goto('/lab/server/placeholder');
    await app.expectSeen([0, 255, 0]);
  });
});

test.describe('withPlaceholders()', () => {
  test.beforeEach(({ app }) => app.openWith('placeholders', 'fill', 'video'));

  for (const field of ['placeholder', 'thumbnail']) {
    test(`the first slide's ${field} stands in to every edge, and its rest begins with its picture`, async ({
      app,
      page,
    }) => {
      const release = await holdReplies(page, '**/00ff00*');
      await app.show({
        slides: [{ src: GREEN, [field]: tiny('ff0000') }, BLUE],
        ...STILL,
        interval: 1500,
        kenBurns: true,
      });
      for (const point of [
        [0, 0],
        [1, 1],
        [0.5, 0.5],
      ])
        await app.expectSeen([255, 0, 0], point);
      await app.painted(100);
      expect(await page.locator('.dissolve-layer').count()).toBe(1);
      const released = await page.evaluate(() => performance.now());
      expectSteadyBrightness(
        await record(page, async () => (release(), app.until('dissolveStart'))),
      );
      expect((await app.events('dissolveStart'))[0].time - released).toBeGreaterThan(1500);
      await expect(page.locator(PLACEHOLDER)).toHaveCount(0);
    });
  }

  test('the timer waits for the picture, but a slide that is asked for comes in on its placeholder', async ({
    app,
    page,
  }) => {
    const release = await holdReplies(page, '**/00ff00*');
    await app.show({
      slides: [BLUE, { src: GREEN, placeholder: tiny('ff0000') }],
      ...STILL,
      interval: 0,
    });
    await app.painted(40);
    expect(await app.events('dissolveStart')).toEqual([]);
    await app.set({ interval: 1e6 });
    const frames = await record(page, async () => {
      await app.call('next');
      await app.until('dissolveEnd');
      await app.expectSeen([255, 0, 0]);
      release();
      await app.expectSeen([0, 255, 0]);
    });
    expectSteadyBrightness(frames);
  });

  test('no halo stays round a transparent picture', async ({ app, page }) => {
    const release = await holdReplies(page, '**/a.png*');
    await app.show({
      slides: [{ src: '/test/a.png?clear&mark=0.5,0.4', placeholder: tiny('0000ff') }],
      ...STILL,
    });
    await app.expectSeen([0, 0, 255], [0.1, 0.1]);
    release();
    await app.expectSeen([0, 0, 0], [0.1, 0.1]);
    await app.expectSeen([255, 0, 0]);
  });

  test('it goes with its item when the list changes', async ({ app, page }) => {
    await app.show({
      slides: [{ src: `${GREEN}?fault=hang`, placeholder: tiny('ff0000') }],
      ...STILL,
    });
    await app.set({ slides: [BLUE] });
    await app.expectSeen([0, 0, 255]);
    await expect(page.locator(PLACEHOLDER)).toHaveCount(0);
  });

  test('its shape decides nothing', async ({ app, page }) => {
    const release = await holdReplies(page, '**/00ff00*');
    await app.show({
      slides: [{ src: GREEN, placeholder: '/test/ff0000.png?size=4x16' }],
      ...STILL,
      fit: 'auto',
    });
    release();
    await app.expectSeen([0, 255, 0], [0, 0]);
    await expect(page.locator(`${SHOWN} .dissolve-picture img`)).toHaveCSS('object-fit', 'cover');
  });

  for (const [fault, reason] of [
    ['404&delay=800', 'error'],
    ['hang', 'timeout'],
  ]) {
    test(`a picture that then fails (${reason}) is reported and left, also in a paused show`, async ({
      app,
    }) => {
      await app.show({
        slides: [{ src: `${GREEN}?fault=${fault}`, placeholder: tiny('ff0000') }, BLUE],
        ...STILL,
        paused: true,
        loadTimeout: 2500,
      });
      expect(await app.until('slideError')).toMatchObject([{ index: 0, reason }]);
      await app.expectSeen([0, 0, 255]);
    });
  }

  test('a broken placeholder is no error', async ({ app }) => {
    await app.show({
      slides: [{ src: `${GREEN}?delay=600`, placeholder: `${RED}?fault=404` }],
      ...STILL,
    });
    await app.expectSeen([0, 255, 0]);
    expect(await app.events('slideError')).toEqual([]);
  });

  test('a clip has one too', async ({ app, page }) => {
    const release = await holdReplies(page, '**/*.mp4');
    await app.show({ slides: [{ src: '/test/green.mp4', placeholder: tiny('ff0000') }], ...STILL });
    await app.expectSeen([255, 0, 0]);
    expect((await arrive(app, release)).map((frame) => frame.at(0.5, 0.4)).some(isBlend)).toBe(
      true,
    );
  });
});

test('the link serves the slide in view, then the next, and only then the thumbnails, each whole', async ({
  app,
  page,
}) => {
  const asked: string[] = [];
  await app.mount();
  page.on('request', (request) => asked.push(request.url().split('n=')[1]));
  const releases = [
    await holdReplies(page, '**/*n=0'),
    await holdReplies(page, '**/*n=1'),
    await holdReplies(page, '**/*n=2'),
  ];
  await app.mount({
    slides: [0, 1, 2, 3].map((n) => `${RED}?n=${n}`),
    ...STILL,
    aspectRatio: 3,
    thumbnails: true,
    loadTimeout: 1e5,
  });
  for (const [at, release] of releases.entries()) {
    await expect.poll(() => asked).toContain(`${at}`);
    await app.painted(20);
    expect([...new Set(asked)]).toEqual(['0', '1', '2'].slice(0, at + 1));
    if (at === 2)
      await expect(page.locator('dissolve-thumbnails [data-index="2"] img')).toHaveCSS(
        'opacity',
        '0',
      );
    release();
  }
  await expect(page.locator('dissolve-thumbnails [data-index="3"] img')).toHaveCSS('opacity', '1');
});

test('an original that is loading for a thumbnail gives way to a slide, and comes afterwards', async ({
  app,
  page,
}) => {
  const release = await holdReplies(page, '**/*n=2');
  const asked = page.waitForRequest('**/*n=2');
  await app.show({
    slides: [0, 1, 2, 3, 4].map((n) => `${RED}?${n === 4 ? 'delay=500&' : ''}n=${n}`),
    ...STILL,
    aspectRatio: 3,
    thumbnails: true,
  });
  await asked;
  const givenUp = page.waitForEvent('requestfailed');
  await app.call('goTo', 4);
  expect((await givenUp).url()).toContain('n=2');
  release();
  await expect(page.locator('dissolve-thumbnails [data-index="2"] img')).toHaveJSProperty(
    'naturalWidth',
    640,
  );
});
