// The slideshow, the swap and the thumbnails while something is missing, late or far away.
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
  RGB,
  test,
} from './support/lab';

const between = (value) => value > 20 && value < 235;
const numbered = (count) => Array.from({ length: count }, (_, at) => `${RED}?n=${at}`);

test('a list that is missing for a moment fades out, has no buttons, and the next fades in', async ({
  app,
  page,
}) => {
  await app.show({ slides: RGB, ...BY_HAND, transitionDuration: 600, zoomable: true });
  const frames = await record(page, async () => {
    await app.set({ slides: undefined });
    await expect(page.locator('dissolve-slideshow :is(button, img)')).toHaveCount(0);
    await app.set({ slides: [BLUE] });
    await app.expectSeen([0, 0, 255]);
  });
  const pixels = frames.map((frame) => frame.at(0.5, 0.4));
  expect([0, 2].map((channel) => pixels.some((pixel) => between(pixel[channel])))).toEqual([
    true,
    true,
  ]);
});

test('thumbnails dissolve into those of a new list, and are never grey', async ({ app, page }) => {
  await app.show({
    slides: [{ src: BLUE, thumbnail: RED }],
    ...BY_HAND,
    thumbnails: true,
    style: { height: '200px' },
  });
  const { x, y } = (await page.locator('dissolve-thumbnails button').boundingBox())!;
  const point: [number, number] = [(x + 30) / 640, (y + 30) / 360];
  await app.expectSeen([255, 0, 0], point);
  const frames = await record(page, async () => {
    await app.set({ slides: [{ src: `${BLUE}?2`, thumbnail: `${GREEN}?delay=500` }] });
    await app.expectSeen([0, 255, 0], point);
  });
  expectSteadyBrightness(frames, point);
});

test("a template's background picture is waited for", async ({ app, page }) => {
  const release = await holdReplies(page, `**${GREEN}`);
  const slides = [RED, GREEN].map((url) => ({ style: { 'background-image': `url(${url})` } }));
  await app.show({ slides, template: 'tile', ...BY_HAND });
  await app.call('next');
  await app.painted(20);
  expect(await app.events('dissolveStart')).toEqual([]);
  release();
  await app.until('dissolveEnd');
  await app.expectSeen([0, 255, 0]);
});

for (const features of ['video', 'downscaling']) {
  test(`slideshows far down the page fetch nothing until they come near, with ${features}`, async ({
    app,
    page,
  }) => {
    const asked = new Set<number>();
    page.on('request', (request) => asked.add(Number(/n=(\d+)/.exec(request.url())?.[1] ?? 0)));
    await app.openWith(features);
    await app.mount(...numbered(60).map((url) => ({ slides: [url, `${url}&next`], ...BY_HAND })));
    await app.expectSeen([255, 0, 0]);
    await app.painted(20);
    expect(Math.max(...asked)).toBeLessThan(20);
    await page.locator('dissolve-slideshow').nth(50).scrollIntoViewIfNeeded();
    await expect.poll(() => asked.has(50)).toBe(true);
    await app.expectSeen([255, 0, 0]);
  });
}

test('a swap far down the page leaves its lazy picture lazy', async ({ app, page }) => {
  await app.open('client/swap');
  await app.set({ kind: 'markup', value: 'Nothing yet', style: { 'margin-top': '9000px' } });
  await app.set({ value: `<img loading="lazy" width="64" height="36" src="${RED}?far-swap">` });
  await app.until('dissolveEnd');
  await expect(page.locator('dissolve-swap img')).toHaveJSProperty('complete', false);
});

test("a server's move is the one that was asked for, and that of a whole picture is centred", async ({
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

for (const [toolbar, inputs] of [
  ['dissolve-thumbnails', { thumbnails: true }],
  ['.dissolve-indicators', { indicators: true }],
] as const) {
  test(`arrows in ${toolbar} go to the neighbour, even in a shuffle, and Enter keeps up`, async ({
    app,
    page,
  }) => {
    await app.show({
      slides: numbered(9),
      ...BY_HAND,
      transitionDuration: 3000,
      order: 'shuffle',
      ...inputs,
    });
    await page.locator(`${toolbar} [aria-current]`).focus();
    for (const key of ['ArrowRight', 'ArrowRight', 'ArrowRight', 'Enter'])
      await page.keyboard.press(key);
    await app.expectIndex(3);
    await expect(page.locator(`${toolbar} [data-index="3"]`)).toBeFocused();
    expect((await app.events('dissolveStart')).filter(({ to }) => to > 3)).toEqual([]);
  });
}

test('a step to a clip whose download hangs gives a sign', async ({ app, page }) => {
  await app.openWith('video');
  await app.show({ slides: [RED, '/test/green.mp4?fault=hang'], ...BY_HAND, loadTimeout: 1e6 });
  await expect(page.locator('.dissolve-spinner')).toHaveCount(0);
  await page.getByRole('button', { name: 'Next slide' }).click();
  await expect(page.locator('.dissolve-spinner')).toHaveCSS('opacity', '1');
  await app.call('goTo', 0);
  await expect(page.locator('.dissolve-spinner')).toHaveCount(0);
});
