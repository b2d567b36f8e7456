// With scrollbars that take up room, as on most desktops.
import { CHROMIUM_ARGS, findChromium } from '../../scripts/browsers.mjs';
import { expect, RED, test } from '../support/lab';

test.use({
  launchOptions: {
    executablePath: findChromium(),
    args: CHROMIUM_ARGS,
    ignoreDefaultArgs: ['--hide-scrollbars'],
  },
});

test('under the viewer a fixed header and the page neither shift nor scroll', async ({
  app,
  page,
}) => {
  await app.open('client/gallery');
  await app.set({ slides: [{ src: RED, thumbnail: RED }] });
  const layout = () =>
    page.evaluate(() => [
      scrollY,
      ...['header', 'main'].map((tag) => document.querySelector(tag)!.offsetWidth),
    ]);
  const before = await layout();
  expect(before[1]).toBeLessThan(640);
  await page.locator('main a').click();
  await app.expectSeen([255, 0, 0]);
  await page.mouse.wheel(0, 300);
  await app.painted(10);
  expect(await layout()).toEqual(before);
  await page.keyboard.press('Escape');
  await expect(page.locator('dialog')).toHaveCount(0);
  expect(await layout()).toEqual(before);
});
