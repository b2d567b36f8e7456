// The first seconds: late pictures, placeholders, and the order on the link.
import {
  BY_HAND,
  expect,
  expectSteadyBrightness,
  GREEN,
  holdReplies,
  holdScripts,
  record,
  test,
} from '../support/lab';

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
