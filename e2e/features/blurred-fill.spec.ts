import { serve } from '../../scripts/serve.mjs';
import {
  BLUE,
  BY_HAND,
  expect,
  expectColour,
  holdScripts,
  QUICK,
  record,
  RED,
  SHOWN,
  test,
  WHITE,
} from '../support/lab';

const PORTRAIT = `${RED}?size=200x400`;
const BLUR = { fit: 'blur', controls: false };
/** White, dimmed. */
const FILL = 153;

test.beforeEach(({ app }) => app.open('client/slideshow-plus'));

test('a portrait is uncropped over a dimmed copy, from one request to any origin', async ({
  app,
  page,
}) => {
  let requests = 0;
  const svg =
    '<svg xmlns="http://www.w3.org/2000/svg" width="200" height="400"><path d="M0 0h200v400H0z" fill="red"/></svg>';
  const other = await serve((_, response) => {
    requests++;
    response
      .writeHead(200, { 'content-type': 'image/svg+xml', 'cache-control': 'no-store' })
      .end(svg);
  });
  await app.show({ slides: [{ src: `${other.origin}/a");x.svg`, alt: 'Red' }], ...BLUR });
  for (const y of [0, 1]) await app.expectSeen([255, 0, 0], [0.5, y]);
  for (const x of [0, 1]) await app.expectSeen([FILL, 0, 0], [x, 0]);
  await app.set({ style: { '--dissolve-fill-brightness': 0.2 } });
  await app.expectSeen([51, 0, 0], [0.1, 0.5]);
  await expect(page.getByRole('img')).toHaveCount(1);
  other.close();
  expect(requests).toBe(1);
});

for (const kenBurns of [false, true]) {
  test(`no frame between a portrait and a landscape is darker than the fill (kenBurns ${kenBurns})`, async ({
    app,
    page,
  }) => {
    await app.show({
      slides: [`${WHITE}?size=200x400`, '/test/a.png?size=900x200'],
      ...BLUR,
      ...QUICK,
      kenBurns,
    });
    const frames = await record(page, () => app.until('dissolveEnd', 3));
    expect(Math.min(...frames.map((frame) => frame.darkest()))).toBeGreaterThanOrEqual(FILL - 8);
    expect(Math.min(...frames.map((frame) => frame.at(0.5, 0.5)[0]))).toBeGreaterThanOrEqual(250);
  });
}

test('Ken Burns moves a contained picture without cropping it', async ({ app }) => {
  await app.show({
    slides: [`${WHITE}?size=200x400&mark=0.5,0.02`],
    ...BLUR,
    ...BY_HAND,
    kenBurns: true,
  });
  await expect.poll(() => app.running()).toBe(1);
  const [first, last] = [(await app.frameAt(0)).mark().y, (await app.frameAt(0.999)).mark().y];
  expect(first).toBeGreaterThan(20);
  expect(last).toBeCloseTo(0.02 * 360, 0);
});

test('fit="auto" crops a third at most, and follows the box as it turns', async ({ app, page }) => {
  const slides = [`${RED}?size=400x300`, { src: `${BLUE}?size=400x300`, fit: 'contain' }];
  await app.show({
    slides,
    ...BLUR,
    ...BY_HAND,
    fit: 'auto',
    kenBurns: true,
    style: { height: '100vh' },
  });
  await app.expectSeen([255, 0, 0], [0, 0]);
  await page.setViewportSize({ width: 360, height: 640 });
  await app.expectSeen([FILL, 0, 0], [0.5, 0.1]);
  await app.expectSeen([255, 0, 0], [0.1, 0.5]);
  await page.setViewportSize({ width: 640, height: 360 });
  await app.expectSeen([255, 0, 0], [0, 0]);
  await app.call('next');
  await app.until('dissolveEnd');
  await app.expectSeen([0, 0, 0], [0, 0.5]);
});

test('a clip has a fill too', async ({ app }) => {
  await app.show({ slides: ['/test/tall.mp4'], ...BLUR, fit: 'auto' });
  await app.expectSeen([0, 255, 0], [0.5, 0.9]);
  await app.expectSeen([0, FILL, 0], [0.1, 0.9]);
});

test("the fill is in a server's first frame, and hydration changes no pixel of it", async ({
  app,
  page,
}) => {
  const release = await holdScripts(page);
  await page.goto('/lab/server/features', { waitUntil: 'commit' });
  await app.expectSeen([FILL, 0, 0], [0.1, 0.2]);
  const frames = await record(page, async () => {
    release();
    await page.waitForFunction(() => document.querySelector('video')!.currentTime > 0.3);
  });
  for (const frame of frames) expectColour(frame.at(0.1, 0.2), [FILL, 0, 0]);
});

test('without the feature an error names it, and the picture is uncropped', async ({ app }) => {
  await app.open('client/slideshow');
  await app.show({ slides: [PORTRAIT, PORTRAIT], ...BLUR });
  await app.expectSeen([255, 0, 0]);
  expect(app.errors.splice(0)).toEqual([
    expect.stringContaining('fit="blur" needs provideDissolve(withBlurredFill())'),
  ]);
});

test('files as cameras and phones save them show upright and uncropped', async ({ app, page }) => {
  const saved = ['turned-3', 'turned-6', 'turned-8', 'mirrored-2', 'progressive', 'cmyk', 'p3'];
  const files = [...saved.map((as) => [200, 400, as]), [4000, 400], [8660, 5774]] as const;
  const slides = files.map(
    ([width, height, as]) =>
      `${WHITE}?size=${width}x${height}&mark=0.2,0.2,${Math.min(width, height) / 5}&as=${as}`,
  );
  await app.show({
    slides: [...slides, `${BLUE}?size=1x1`],
    ...BLUR,
    interval: 1e6,
    transitionDuration: 0,
    loadTimeout: 60_000,
    style: { '--dissolve-fill-brightness': 0 },
  });
  for (const [index, [width, height]] of files.entries()) {
    await app.call('goTo', index);
    await app.expectIndex(index);
    const scale = Math.min(640 / width, 360 / height);
    await expect(async () => {
      const { x, y } = (await app.frame()).mark();
      expect(
        Math.hypot(x - (320 - 0.3 * width * scale), y - (180 - 0.3 * height * scale)),
      ).toBeLessThan(3);
    }, `${files[index]}`).toPass({ timeout: 20_000 });
  }
  await app.call('next');
  await app.expectSeen([0, 0, 255]);
  await expect(page.locator(SHOWN)).toHaveCount(1);
});

test("a slide's crossOrigin and referrerPolicy reach its request", async ({ app, page }) => {
  const requested = page.waitForRequest(/ff0000/);
  await app.show({
    slides: [{ src: RED, crossOrigin: 'anonymous', referrerPolicy: 'no-referrer' }],
  });
  const headers = await (await requested).allHeaders();
  expect([headers['referer'], headers['sec-fetch-mode']]).toEqual([undefined, 'cors']);
});
