import sharp from 'sharp';
import { BY_HAND, expect, RED, SHOWN, test, WHITE } from '../support/lab';

const STILL = { ...BY_HAND, controls: false };
const picture = (page) => page.locator(`${SHOWN} .dissolve-picture img`);

function widthsAsked(page) {
  const widths: number[] = [];
  page.on('request', (request) =>
    widths.push(...(/ipx\/w_(\d+)/.exec(request.url())?.slice(1).map(Number) ?? [])),
  );
  return () => widths.filter((width) => width > 30);
}

test.describe('withImageLoader()', () => {
  test.use({ viewport: { width: 390, height: 800 }, deviceScaleFactor: 2 });

  for (const [name, size, inputs, needed] of [
    ['a picture of the shape of its box', '3200x1800', {}, 780],
    ['Ken Burns', '3200x1800', { kenBurns: { zoom: 1.5 } }, 1170],
    ['a panorama', '4000x1000', {}, 1755],
    ['a tall box', '3000x2000', { style: { height: '800px' } }, 2400],
    ['a whole portrait', '2000x3000', { fit: 'contain' }, 293],
    ['a small box', '3200x1800', { style: { width: '100px' } }, 200],
  ] as const) {
    test(`fetches once, and at least the width needed but less than twice that: ${name}`, async ({
      app,
      page,
    }) => {
      await app.openWith('loader', 'placeholders');
      const widths = widthsAsked(page);
      // On a busy machine the server can take longer over the tiny one than a slide waits for it.
      await page.evaluate(
        (src) => Object.assign(new Image(), { src }).decode(),
        `/ipx/w_30/00ff00-${size}.jpg`,
      );
      await app.show({ slides: [`00ff00-${size}.jpg`], ...STILL, ...inputs });
      await expect(picture(page)).toHaveJSProperty('complete', true);
      const file = await page.request.get(
        await picture(page).evaluate((img: any) => img.currentSrc),
      );
      const { width } = await sharp(await file.body()).metadata();
      expect(widths()).toHaveLength(1);
      expect(width).toBeGreaterThanOrEqual(needed);
      expect(width).toBeLessThan(2 * needed);
    });
  }

  test('a picture whose placeholder never comes is taken to be 3:2', async ({ app, page }) => {
    await app.openWith('loader');
    await page.route('**/w_30/**', () => undefined);
    const widths = widthsAsked(page);
    await app.show({ slides: ['00ff00-2000x3000.jpg'], ...STILL, fit: 'contain' });
    await app.expectSeen([0, 255, 0], [0.5, 0.1]);
    expect(widths()).toEqual([750]);
  });

  test("a server's HTML has it all, and hydration fetches no other width", async ({
    app,
    page,
  }) => {
    const widths = widthsAsked(page);
    expect(await (await page.request.get('/lab/server/loader')).text()).toContain(
      'src="/ipx/w_30/',
    );
    await app.open('server/loader');
    await app.expectSeen([0, 255, 0], [0.5, 0.1]);
    await expect(page.locator('dissolve-thumbnails img')).toHaveJSProperty('naturalWidth', 256);
    expect(widths()).toEqual([828, 256]);
  });

  test("a slide's own addresses win, untouched, and clips and data are left alone", async ({
    app,
    page,
  }) => {
    await app.openWith('loader', 'video');
    const widths = widthsAsked(page);
    const srcset = `${RED}?sig=a,b%2F= 800w`;
    const data = 'data:image/svg+xml,<svg xmlns="http://www.w3.org/2000/svg"/>';
    await app.show({
      slides: [{ src: 'ff0000-900x900.jpg', srcset, thumbnail: WHITE }, data, '/test/green.mp4'],
      ...STILL,
      thumbnails: true,
    });
    await expect(picture(page)).toHaveAttribute('srcset', srcset);
    await expect(page.locator('dissolve-thumbnails img').first()).toHaveAttribute('src', WHITE);
    await app.call('previous');
    await expect(page.locator(`${SHOWN} video`)).toHaveAttribute('src', '/test/green.mp4');
    expect(widths()).toEqual([]);
  });
});
