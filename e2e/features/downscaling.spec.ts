import sharp from 'sharp';
import { serve } from '../../scripts/serve.mjs';
import { BY_HAND, expect, RED, SHOWN, test, WHITE } from '../support/lab';

const STILL = { ...BY_HAND, controls: false };
const picture = (page) => page.locator(`${SHOWN} .dissolve-picture img`);

test.describe('withDownscaling()', () => {
  const naturalSize = (page) =>
    picture(page).evaluate((img: any) => [img.naturalWidth, img.naturalHeight]);
  test.beforeEach(({ app }) => app.openWith('downscaling', 'fill', 'focus'));

  for (const way of ['plain', 'turned-6', 'mirrored-2', 'p3', 'cmyk']) {
    test(`a large JPEG is shown at the size of its box, upright, from one download (${way})`, async ({
      app,
      page,
    }) => {
      const id = `small-${way}`;
      await app.show({
        slides: [`${WHITE}?size=3200x1800&mark=0.2,0.3,200&as=${way}&cache=no-store&id=${id}`],
        ...STILL,
      });
      expect(await naturalSize(page)).toEqual([640, 360]);
      const { x, y } = (await app.frame()).mark();
      expect(Math.hypot(x - 128, y - 108)).toBeLessThan(1.5);
      if (way !== 'cmyk') await app.expectSeen([255, 0, 0], [0.2, 0.3]);
      expect(await app.sent(id)).toBe(1);
    });
  }

  test('it keeps transparency, room for the crop and Ken Burns, and does thumbnails', async ({
    app,
    page,
  }) => {
    await app.show({
      slides: ['/test/a.png?size=6000x1000&clear&mark=0.5,0.5,200'],
      ...STILL,
      aspectRatio: 3.2,
      kenBurns: { zoom: 1.5 },
      thumbnails: true,
      style: { background: '#00f' },
    });
    expect(await naturalSize(page)).toEqual([1800, 300]);
    await app.expectSeen([0, 0, 255], [0.05, 0.1]);
    await expect(page.locator('dissolve-thumbnails img')).toHaveJSProperty('naturalHeight', 66);
  });

  test('what cannot be read, is animated or is a vector is shown as it is', async ({
    app,
    page,
  }) => {
    const frames = await Promise.all(
      ['#f00', '#00f'].map((background) =>
        sharp({ create: { width: 2000, height: 1200, channels: 3, background } })
          .png()
          .toBuffer(),
      ),
    );
    const animated = await sharp(frames, { join: { animated: true } })
      .webp()
      .toBuffer();
    const other = await serve(({ pathname }, response) =>
      pathname === '/animated'
        ? response.writeHead(200, { 'access-control-allow-origin': '*' }).end(animated)
        : response.end(frames[0]),
    );
    await app.show({
      slides: [
        `${other.origin}/closed`,
        `${other.origin.replace('127.0.0.1', 'localhost')}/animated`,
        '/test/a.svg?size=2000x1200',
      ],
      ...STILL,
    });
    for (const index of [0, 1, 2]) {
      await app.call('goTo', index);
      await app.expectIndex(index);
      expect(await naturalSize(page)).toEqual([2000, 1200]);
    }
    other.close();
    expect(app.errors.splice(0)).toEqual([expect.stringContaining('CORS')]);
  });

  test('every blob is freed, and a missing picture is an error', async ({ app, page }) => {
    await page.evaluate(() => {
      const { createObjectURL, revokeObjectURL } = URL;
      lab.blobs = new Set();
      URL.createObjectURL = (blob) =>
        [createObjectURL(blob)].map((url) => (lab.blobs.add(url), url))[0];
      URL.revokeObjectURL = (url) => (lab.blobs.delete(url), revokeObjectURL(url));
    });
    const slides = [1, 2, 3].map((n) => `${RED}?size=2000x1200&n=${n}`);
    await app.show({
      slides: [...slides, `${RED}?fault=404`],
      interval: 0,
      transitionDuration: 50,
      thumbnails: true,
    });
    await app.until('dissolveEnd', 4);
    expect((await app.events('slideError'))[0]).toMatchObject({ index: 3, reason: 'error' });
    await app.mount();
    await expect.poll(() => page.evaluate(() => lab.blobs.size)).toBe(0);
  });

  test('under a CSP that refuses workers the page does the work', async ({ app, page }) => {
    await page.evaluate(() =>
      document.head.append(
        Object.assign(document.createElement('meta'), {
          httpEquiv: 'Content-Security-Policy',
          content: "worker-src 'none'",
        }),
      ),
    );
    await app.show({ slides: [`${RED}?size=3200x1800`], ...STILL });
    expect(await naturalSize(page)).toEqual([640, 360]);
    expect(app.errors.splice(0)).toEqual([expect.stringContaining('blocked')]);
  });
});
