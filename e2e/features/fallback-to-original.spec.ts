// A feature that improves a picture may fail to improve it, and never loses it.
import {
  BLUE,
  expect,
  expectSteadyBrightness,
  GREEN,
  record,
  RED,
  SHOWN,
  test,
} from '../support/lab';

const LARGE = `${GREEN}?size=3200x1800`;
const picture = (page) => page.locator(`${SHOWN} > picture > img`);
const widthOf = (page) => picture(page).evaluate((img: any) => img.naturalWidth);

async function expectShown(app, slide) {
  await app.mount({ slides: [slide], controls: false, thumbnails: true });
  await app.expectSeen([0, 255, 0]);
  await expect
    .poll(() =>
      app.page
        .locator('dissolve-thumbnails img')
        .evaluateAll((all) => all.map((img) => img.naturalWidth > 0)),
    )
    .toEqual([true]);
  expect(await app.events('slideError')).toEqual([]);
}

for (const [name, loader] of Object.entries({
  'throws, as Angular’s do for an absolute address': () => {
    throw new Error('NG02959');
  },
  'gives addresses that are not there': ({ width }) => `/test/gone.jpg?fault=404&w=${width}`,
})) {
  test(`a loader that ${name} leaves the picture as it is`, async ({ app, page }) => {
    await app.openWith('loader');
    await page.evaluate(`void (lab.loader = ${loader})`);
    await expectShown(app, GREEN);
  });
}

test('a loader is asked for breakpoints only, and for the placeholder', async ({ app, page }) => {
  await app.openWith('loader');
  await page.setViewportSize({ width: 2000, height: 3000 });
  await page.evaluate(() => {
    lab.widths = new Set();
    lab.loader = ({ src, width }) => (lab.widths.add(width), `${src}?w=${width}`);
  });
  await app.show({ slides: [GREEN], style: { height: '2900px' }, thumbnails: true });
  const allowed = [
    30, 16, 32, 48, 64, 96, 128, 256, 384, 640, 750, 828, 1080, 1200, 1920, 2048, 3840,
  ];
  expect(
    (await page.evaluate(() => [...lab.widths])).filter((width) => !allowed.includes(width)),
  ).toEqual([]);
});

for (const [name, loader] of Object.entries({
  'rounds up to its own sizes': ({ src, width }) => `/test/${src}?w=${width <= 800 ? 800 : 1600}`,
  'has one size only': ({ src }) => `/test/${src}`,
})) {
  test(`a loader that ${name} is used`, async ({ app, page }) => {
    await app.openWith('loader');
    await page.evaluate(`void (lab.loader = ${loader})`);
    await expectShown(app, '00ff00.jpg');
  });
}

test('a picture that only an <img> may have, as behind a cookie, is shown as it is', async ({
  app,
  baseURL,
}) => {
  await app.openWith('downscaling');
  await expectShown(app, `${baseURL!.replace('127.0.0.1', 'localhost')}${LARGE}&only=image`);
});

test('a fetch that a service worker answers with 504 leaves the picture as it is', async ({
  app,
  page,
}) => {
  await app.openWith('downscaling');
  await page.evaluate(() => void (window.fetch = async () => new Response('', { status: 504 })));
  await expectShown(app, LARGE);
});

test("a camera's endless stream is shown as it is", async ({ app }) => {
  await app.openWith('downscaling');
  await app.mount({ slides: [`${GREEN}?stream`], controls: false });
  await app.expectSeen([0, 255, 0]);
});

test('a blob that the page may not show leaves the picture as it is', async ({ app, page }) => {
  await app.openWith('downscaling');
  await page.evaluate(() => void (URL.createObjectURL = () => '/test/blob?fault=404'));
  await expectShown(app, LARGE);
});

test('downscaling asks for the formats that an <img> asks for', async ({ app, page }) => {
  await app.openWith('downscaling');
  const asked = page.waitForRequest((request) => request.resourceType() === 'fetch');
  await app.show({ slides: [LARGE] });
  expect((await asked).headers()['accept']).toMatch(/avif.*webp/);
});

test('where a canvas gives back noise, the original is shown', async ({ app, page }) => {
  await app.openWith('downscaling');
  await page.evaluate(() => {
    OffscreenCanvasRenderingContext2D.prototype.getImageData = (_x, _y, width, height) =>
      new ImageData(crypto.getRandomValues(new Uint8ClampedArray(4 * width * height)), width);
  });
  await app.show({ slides: [LARGE] });
  expect(await widthOf(page)).toBe(3200);
});

test('when the box grows, a sharper picture dissolves in, and the next is made for it', async ({
  app,
  page,
}) => {
  await app.openWith('downscaling');
  const slides = [RED, BLUE].map((url) => `${url}?size=3200x1800`);
  await app.show({ slides, paused: true, transitionDuration: 300, style: { width: '200px' } });
  expect(await widthOf(page)).toBeLessThan(210);
  const frames = await record(page, async () => {
    await app.set({ style: { width: '640px' } });
    await expect.poll(() => widthOf(page)).toBe(640);
    await app.call('next');
    await app.expectIndex(1);
    await expect(page.locator('[data-state=leaving]')).toHaveCount(0);
  });
  expect(await widthOf(page)).toBe(640);
  expectSteadyBrightness(frames, [0.1, 0.1]);
});
