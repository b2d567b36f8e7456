import { expect, holdReplies, test } from '../support/lab';
import { counter, expectClosed, gallery, many, open, SLIDES } from '../support/viewer';

test.use({ hasTouch: true });

const button = (page, name) => page.getByRole('button', { name, exact: true });
const isMarked = (page) => page.evaluate(() => !!history.state?.dissolveViewer);
async function expectPageFree(page) {
  await expect(page.locator('dialog')).toHaveCount(0);
  await expect.poll(() => isMarked(page)).toBe(false);
  expect(
    await page.evaluate(() => [document.body.getAttribute('style'), history.scrollRestoration]),
  ).toEqual([null, 'auto']);
}
/** Comes to the gallery from another page, under a router that leaves scroll restoration to the browser. */
async function arrive(app, inputs = {}) {
  await app.open('client/empty');
  await app.page.evaluate(() => lab.go('client/gallery'));
  await app.set({ slides: SLIDES, ...inputs });
}
/** The viewer's code is the only script that is fetched late. */
const LAZY = '**/chunk-*.js';

test.describe('it gives back what it has borrowed', () => {
  for (const [name, twice] of Object.entries({
    'closed and opened at once': () => (lab.first.close(), lab.view({ index: 1 })),
    'opened over another': () => lab.view({ index: 1 }),
  })) {
    test(`after two viewers: ${name}`, async ({ app, page }) => {
      await arrive(app);
      await page.evaluate(() => void (lab.first = lab.view({})));
      await expect(counter(page)).toHaveText('1 / 3');
      await page.evaluate(`void (${twice})()`);
      await expect(counter(page)).toHaveText(['2 / 3']);
      await page.keyboard.press('Escape');
      await expectPageFree(page);
      await page.goBack();
      await expect(page).toHaveURL(/empty/);
    });
  }

  test('a double click on a button that calls open() gives one viewer', async ({ app, page }) => {
    await gallery(app);
    await page.evaluate(() => void [lab.view({}), lab.view({})]);
    await app.expectSeen([255, 0, 0]);
    await expect(page.locator('dialog')).toHaveCount(1);
  });

  test('after a link and Back, later pages restore their scroll, and a jump leaves Forward working', async ({
    app,
    page,
  }) => {
    await arrive(app, { buttons: true });
    await open(app);
    await page.getByRole('link', { name: 'Away' }).click();
    await expect(page.locator('dialog')).toHaveCount(0);
    for (const steps of [-2, -1]) {
      await page.evaluate((steps) => history.go(steps), steps);
      await expect(page.getByRole('heading')).toBeVisible();
      await expectPageFree(page);
      await page.evaluate(() => history.forward());
      await expect.poll(() => page.evaluate(() => lab.router.url)).toBe('/client/empty');
      await expect(page).toHaveURL(/empty/);
    }
  });

  test('under platform navigation, Esc closes it and no more', async ({ app, page }) => {
    await gallery(app, {}, '?platform-navigation');
    await page.evaluate(
      () => (scrollTo(0, 30), lab.router.events.subscribe((event) => lab.events.push(`${event}`))),
    );
    await open(app);
    await page.keyboard.press('Escape');
    await expectClosed(page);
    expect(await page.evaluate(() => [scrollY, lab.events])).toEqual([30, []]);
  });

  test('under hash routing, it does not open over a page that came while its code loaded', async ({
    app,
    page,
  }) => {
    await app.open('client/empty?hash-routing#/client/gallery');
    await app.set({ slides: SLIDES });
    const release = await holdReplies(page, LAZY);
    await page.evaluate(
      () => (lab.view({}).closed.subscribe(() => (lab.closed = true)), lab.leave()),
    );
    release();
    await page.waitForFunction(() => lab.closed);
    await expect(page.locator('dialog')).toHaveCount(0);
  });

  test("the body's own overflow-x is kept", async ({ app, page }) => {
    await gallery(app);
    await page.evaluate(() => (document.body.style.overflowX = 'clip'));
    await open(app);
    await page.keyboard.press('Escape');
    await expectClosed(page);
    expect(await page.evaluate(() => document.body.style.cssText)).toBe('overflow-x: clip;');
  });

  test('after a zoom and a turn of the phone, the page is where it was', async ({ app, page }) => {
    await page.setViewportSize({ width: 360, height: 640 });
    await gallery(app, { slides: many(3), itemStyle: { width: '100%', height: '220px' } });
    await open(app, 2);
    const before = await page.evaluate(() => scrollY);
    await button(page, 'Zoom in').tap();
    await page.setViewportSize({ width: 640, height: 360 });
    await app.painted();
    await page.keyboard.press('Escape');
    await expectClosed(page);
    await app.painted();
    expect(await page.evaluate(() => scrollY)).toBe(before);
  });
});
