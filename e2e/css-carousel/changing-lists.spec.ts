import { RED, RGB, test } from '../support/lab';

test('the carousel stays on its slide when one is added in a later cycle', async ({
  app,
  page,
}) => {
  await app.place({ part: 'carousel' });
  await app.frameAt(0);
  await page.evaluate(() => (document.getAnimations()[0].currentTime = 2 * 2400 + 1000));
  await app.place({ slides: [...RGB, RED] });
  await app.expectSeen([0, 255, 0]);
});
