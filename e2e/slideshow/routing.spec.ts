import { QUICK, RGB, test } from '../support/lab';

test.describe('when a reuse strategy detaches its page', () => {
  test.beforeEach(({ app }) => app.open('client/slideshow-kept'));

  async function goAndReturn(app, meanwhile) {
    await app.page.evaluate(() => lab.leave());
    await app.painted();
    await meanwhile();
    await app.page.evaluate(() => lab.go('client/slideshow-kept'));
    await app.until('dissolveEnd', (await app.events('dissolveEnd')).length + 2);
  }

  test('a hover does not outlast that', async ({ app, page }) => {
    await app.show({ slides: RGB, ...QUICK, style: { width: '300px' } });
    await page.mouse.move(100, 50);
    await app.expectHolds('hover');
    await goAndReturn(app, () => page.mouse.move(500, 300));
  });

  test('nor does a drag', async ({ app, page }) => {
    await app.show({ slides: RGB, ...QUICK, effect: 'slide', pauseOnHover: false });
    await page.mouse.move(300, 50);
    await page.mouse.down();
    await page.mouse.move(280, 50, { steps: 3 });
    await app.expectHolds('drag');
    await goAndReturn(app, () => page.mouse.up());
  });

  test('a fade that was under way comes to its end', async ({ app }) => {
    await app.show({ slides: RGB, interval: 0, transitionDuration: 600, kenBurns: true });
    await app.until('dissolveStart');
    await goAndReturn(app, () => undefined);
  });
});
