import { serve } from '../../scripts/serve.mjs';
import { BY_HAND, expect, QUICK, RGB, SHOWN, test, WHITE } from '../support/lab';

/** A portrait whose subject a centred crop would lose. */
const HIGH = `${WHITE}?size=300x900&mark=0.5,0.15,60`;
const STILL = { ...BY_HAND, controls: false };

test.beforeEach(({ app }) => app.open('client/slideshow-focus'));

function focusOf(page, src: string) {
  return page.evaluate((src) => lab.findFocus(Object.assign(new Image(), { src })), src);
}

test('findFocus finds a subject in a picture of any size, format or rotation', async ({ page }) => {
  for (const src of [
    'a.jpg?size=300x200&mark=0.8,0.3,30',
    'a.png?size=3000x2000&mark=0.8,0.3,300',
    'a.svg?size=3000x2000&mark=0.8,0.3,300',
    ...['turned-3', 'turned-6', 'turned-8', 'mirrored-2', 'cmyk'].map(
      (way) => `a.jpg?size=1500x1000&mark=0.8,0.3,150&as=${way}`,
    ),
  ]) {
    const { x, y } = await focusOf(page, `/test/${src}`);
    expect(Math.hypot(x - 0.8, y - 0.3), src).toBeLessThan(0.06);
  }
});

test('a large JPEG is decoded small, or at full size by a browser that cannot', async ({
  page,
}) => {
  const src = '/test/a.jpg?size=4000x3000&mark=0.8,0.3,400&as=turned-6';
  await page.evaluate(() => {
    const create = createImageBitmap;
    globalThis.createImageBitmap = (source, options) => {
      lab.decodedWidth = source.displayWidth ?? 'whole';
      return create(source, options);
    };
  });
  for (const width of [500, 'whole']) {
    expect((await focusOf(page, src)).x).toBeCloseTo(0.8, 1);
    expect(await page.evaluate(() => lab.decodedWidth)).toBe(width);
    await page.evaluate(() => delete globalThis.ImageDecoder);
  }
});

test.describe('a huge picture that must be decoded at full size', () => {
  const HUGE = '/test/a.png?size=5000x3400&mark=0.8,0.3,500';

  test('is left to a worker, which is then ended', async ({ page }) => {
    await page.evaluate(() => delete globalThis.createImageBitmap);
    const ended = page
      .waitForEvent('worker', { timeout: 0 })
      .then((worker) => new Promise((resolve) => worker.on('close', resolve)));
    expect((await focusOf(page, HUGE)).x).toBeCloseTo(0.8, 1);
    await ended;
  });

  for (const policy of ["worker-src 'none'", "require-trusted-types-for 'script'"]) {
    test(`is decoded by the page under ${policy}`, async ({ app, page }) => {
      await page.evaluate((content) => {
        const meta = document.createElement('meta');
        document.head.append(
          Object.assign(meta, { httpEquiv: 'Content-Security-Policy', content }),
        );
      }, policy);
      expect((await focusOf(page, HUGE)).x).toBeCloseTo(0.8, 1);
      await expect.poll(() => app.errors).toEqual([expect.stringContaining('blocked')]);
      app.errors.length = 0;
    });
  }
});

test('it gives the centre for a plain picture, a broken one and one that cannot be read', async ({
  page,
  baseURL,
}) => {
  let requests = 0;
  const picture = await (
    await page.request.get(`${baseURL}/test/a.jpg?size=2000x1000&mark=0.2,0.2,200`)
  ).body();
  const other = await serve((_, response) => (requests++, response.end(picture)));
  for (const src of [WHITE, `${WHITE}?fault=404`, other.origin])
    expect(await focusOf(page, src)).toEqual({ x: 0.5, y: 0.5 });
  other.close();
  expect(requests).toBe(1);
});

test('the crop is centred on what was found, in a box of any shape', async ({ app }) => {
  await app.page.evaluate(() => void (lab.finder = () => ({ x: 0.5, y: 0.15 })));
  await app.show({ slides: [HIGH], ...STILL });
  expect((await app.frame()).mark().y).toBeCloseTo(180, -0.5);
  await app.set({ aspectRatio: 4 });
  await expect.poll(async () => (await app.frame()).mark()?.y).toBeCloseTo(80, -0.5);
});

test('the built-in finder keeps a subject that a centred crop would lose', async ({ app }) => {
  await app.show({ slides: [WHITE, HIGH], ...STILL });
  await expect(app.page.locator('[data-state=hidden] img')).toHaveAttribute('style', /position/);
  await app.call('next');
  await app.until('dissolveEnd');
  await app.expectSeen([255, 0, 0], [0.5, 0.55]);
});

test("a slide's boxes stay in view through the whole move", async ({ app, page }) => {
  await page.evaluate(() => void (lab.finder = (_, slide) => slide.faces));
  const faces = [
    { x: 0.4, y: 0.1166, width: 0.2, height: 0.0667 },
    { x: 0.05, y: 0.2, width: 0.05, height: 0.05 },
  ];
  await app.show({
    slides: [{ src: HIGH, faces }],
    ...STILL,
    kenBurns: { zoom: 3, direction: 'bottom-right' },
  });
  await expect.poll(() => app.running()).toBe(1);
  for (const share of [0, 0.5, 0.999]) {
    await app.frameAt(share);
    const picture = (await page.locator('img').boundingBox())!;
    for (const { x, y, width, height } of faces) {
      expect(
        Math.min(picture.x + x * picture.width, picture.y + y * picture.height),
      ).toBeGreaterThan(-2);
      expect(picture.x + (x + width) * picture.width).toBeLessThan(642);
      expect(picture.y + (y + height) * picture.height).toBeLessThan(362);
    }
  }
});

test('a finder that fails or never answers does not hold the slideshow up', async ({
  app,
  page,
}) => {
  await page.evaluate(() => {
    lab.finder = (img) =>
      img.src.includes('ff0000')
        ? new Promise(() => undefined)
        : Promise.reject(new Error('No detector'));
  });
  await app.show({ slides: RGB, ...QUICK, order: 'once' });
  expect(await app.route(2)).toEqual([1, 2]);
  expect(await app.events('slideError')).toEqual([]);
  expect(app.errors.splice(0)).toEqual([0, 1].map(() => expect.stringContaining('No detector')));
});

test('a late answer does not move a picture in view, and a slide with a focus is not asked about', async ({
  app,
  page,
}) => {
  await page.evaluate(() => {
    lab.answers = [];
    lab.finder = () => new Promise((resolve) => lab.answers.push(resolve));
  });
  await app.show({ slides: [HIGH, { src: WHITE, focus: { x: 0, y: 0 } }], ...STILL });
  await page.evaluate(() => lab.answers[0]({ x: 0.5, y: 0.15 }));
  await app.painted(10);
  await expect(page.locator(`${SHOWN} img`)).toHaveCSS('object-position', '50% 50%');
  expect(await page.evaluate(() => lab.answers.length)).toBe(1);
});

for (const cache of ['vary', 'no-store']) {
  for (const [size, more] of [
    ['1800x1200', 0],
    ['3000x2000', 3],
  ] as const) {
    test(`the finder adds ${more} downloads to two laps of three pictures of ${size}, sent with ${cache}`, async ({
      app,
    }) => {
      const counts = [];
      for (const page of ['slideshow', 'slideshow-focus']) {
        const id = `${page}-${size}-${cache}.`;
        await app.open(`client/${page}`);
        await app.show({
          slides: RGB.map((src) => `${src}?size=${size}&cache=${cache}&id=${id}`),
          interval: 1e6,
          transitionDuration: 0,
        });
        for (let step = 1; step <= 6; step++) {
          await app.call('next');
          await app.until('dissolveEnd', step);
        }
        await app.page.waitForLoadState('networkidle');
        await app.page.waitForFunction(
          () =>
            document.querySelector('[data-state=hidden][data-index="1"] img') &&
            [...document.images].every(({ complete }) => complete),
        );
        counts.push(await app.sent(id));
      }
      // A picture that is not to be stored may or may not still be in memory at its next turn.
      const most = cache === 'no-store' ? 8 : counts[0];
      expect(counts[1]).toBeLessThanOrEqual(most + more);
    });
  }
}

test("a finder's DOMRects are used", async ({ app, page }) => {
  await page.evaluate(() => void (lab.finder = () => [new DOMRect(0.4, 0.1, 0.2, 0.1)]));
  await app.show({ slides: [HIGH], ...STILL });
  expect((await app.frame()).mark().y).toBeCloseTo(180, -0.5);
});
