import { expect, finger, test } from '../support/lab';

test.use({ hasTouch: true });

test('a press holds the CSS carousel', async ({ app, page }) => {
  await app.open('server/carousel-5-loop');
  await expect.poll(() => app.running()).toBe(1);
  const touch = await finger(page);
  await touch.down([300, 100]);
  await expect.poll(() => app.running()).toBe(0);
});
