import { expect, test } from '../support/lab';
import { expectClosed, gallery, many, open } from '../support/viewer';

test('after a reload while it was open, Back keeps the place, and it opens again', async ({
  app,
  page,
}) => {
  const scrolled = () => page.evaluate(() => scrollY);
  await gallery(app, { slides: many(40) });
  await open(app, 30);
  await page.reload();
  await page.waitForFunction(() => (globalThis as any).lab?.stable);
  await app.set({ slides: many(40) });
  await page.waitForLoadState('networkidle');
  await page.evaluate(() => scrollTo(0, 400));
  await page.goBack();
  await app.painted(10);
  expect([await scrolled(), await page.evaluate(() => lab.guards)]).toEqual([400, 1]);
  await open(app, 20);
  await page.goBack();
  await expectClosed(page);
});
