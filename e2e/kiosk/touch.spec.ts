import { BY_HAND, expect, RGB, test } from '../support/lab';

test.use({ hasTouch: true });

test("the first tap on a still kiosk's hidden button only brings the controls back", async ({
  app,
  page,
}) => {
  await page.clock.install();
  await app.show({ slides: RGB, kiosk: true, ...BY_HAND });
  await page.clock.runFor(3100);
  await expect(page.locator('dissolve-controls')).toHaveCSS('opacity', '0');
  await page.touchscreen.tap(30, 330);
  await expect(page.locator('dissolve-controls')).toHaveCSS('opacity', '1');
  expect(await app.call('isPaused')).toBe(false);
  await page.touchscreen.tap(30, 330);
  await app.expectHolds('paused');
});
