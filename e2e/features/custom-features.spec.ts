// Features that an app writes. The three in lab/examples are those of the manual.
import { BLUE, BY_HAND, expect, GREEN, QUICK, RED, RGB, SHOWN, test } from '../support/lab';

test('pictures behind a token show as slides and thumbnails, and their blobs are freed', async ({
  app,
  page,
}) => {
  await app.openWith('token');
  const slides = RGB.map((src) => `${src}?token`);
  await app.show({ slides, ...BY_HAND, aspectRatio: 3, thumbnails: true });
  await app.expectSeen([255, 0, 0]);
  await expect(page.locator('dissolve-thumbnails img[src^="blob:"]')).toHaveCount(3);
  const first = await page.locator(`${SHOWN} img`).getAttribute('src');
  await app.call('next');
  await app.until('dissolveEnd');
  expect(
    await page.evaluate(
      (src) =>
        fetch(src!).then(
          () => 'kept',
          () => 'freed',
        ),
      first,
    ),
  ).toBe('freed');
});

test('a server leaves such a picture out, shows its placeholder, and the browser brings it', async ({
  app,
  page,
}) => {
  const html = await (await page.request.get('/lab/server/token')).text();
  expect(html).toContain('<dissolve-placeholder');
  expect(html).not.toContain('src="/test/00ff00.jpg?token"');
  await app.open('server/token');
  await app.expectSeen([0, 255, 0]);
  await expect(page.locator('dissolve-placeholder')).toHaveCount(0);
});

test('a watermark lies on the slides that have a credit, and follows their item', async ({
  app,
  page,
}) => {
  await app.openWith('watermark');
  await app.show({ slides: [{ src: RED, credit: 'Archive' }, GREEN], ...BY_HAND });
  await expect(page.locator('app-watermark')).toHaveText(['© Archive']);
  await app.set({ slides: [{ src: RED, credit: 'Museum' }, GREEN] });
  await expect(page.locator('app-watermark')).toHaveText(['© Museum']);
});

test('a new kind of slide is waited for, and passed over if it fails', async ({ app, page }) => {
  await app.openWith('notices');
  await app.show({
    slides: [RED, '/test/gone.txt?fault=404', '/test/Closed.txt?delay=500'],
    ...QUICK,
    order: 'once',
  });
  await app.until('dissolveStart');
  expect(await page.locator(SHOWN).innerText()).toBe('Closed');
  expect(await app.events('slideError')).toMatchObject([{ index: 1, reason: 'error' }]);
  await app.expectSeen([0, 0x33, 0x66], [0.2, 0.2]);
});

test.describe('with a screen of two pixels to one', () => {
  test.use({ deviceScaleFactor: 2 });

  test('prepare is told the use and the box in device pixels, before anything is fetched', async ({
    app,
    page,
  }) => {
    const fetched: string[] = [];
    await app.openWith('own');
    page.on('request', (request) => fetched.push(new URL(request.url()).pathname));
    await page.evaluate((src) => {
      lab.asked = [];
      lab.prepare = async (slide, { use, width, height }) => (
        lab.asked.push([use, slide.src, width, height]),
        { ...slide, src }
      );
    }, BLUE);
    await app.show({ slides: [{ src: RED, thumbnail: GREEN }], aspectRatio: 4, thumbnails: true });
    await expect
      .poll(() => page.evaluate(() => lab.asked))
      .toEqual([
        ['slide', RED, 1280, 320],
        ['thumbnail', GREEN, 176, 132],
      ]);
    expect([...new Set(fetched)]).toEqual([BLUE]);
  });
});
