import { BY_HAND, expect, QUICK, RED, test } from '../support/lab';

test.use({ hasTouch: true });

test('thumbnails that the user has scrolled stay there for a few seconds', async ({
  app,
  page,
}) => {
  await page.clock.install();
  const slides = Array.from({ length: 100 }, (_, at) => `${RED}?size=8x6&n=${at}`);
  await app.show({ slides, ...BY_HAND, aspectRatio: 3, thumbnails: true });
  const scrolled = () =>
    page.locator('dissolve-thumbnails').evaluate(({ scrollLeft }) => scrollLeft);
  await page.mouse.move(300, 245);
  await page.mouse.wheel(2000, 0);
  await expect.poll(scrolled).toBe(2000);
  await app.set(QUICK);
  await app.until('dissolveEnd');
  expect(await scrolled()).toBe(2000);
  await page.clock.fastForward(5000);
  await expect.poll(scrolled).toBeLessThan(1000);
});
