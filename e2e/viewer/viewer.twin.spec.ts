import { expect, finger, GREEN, RGB, SHOWN, test } from '../support/lab';
import { expectStill, render } from '../support/twins';

const counter = (page) => page.locator('.dissolve-viewer-counter');
async function open(app, slides = RGB, options = {}) {
  await app.page.evaluate(
    ([slides, options]) => void lab.page.viewer.open(slides, options),
    [slides, options],
  );
  await expect(app.page.locator('dialog')).toHaveAttribute('data-phase', 'open');
}

for (const [name, commands] of Object.entries({
  'in a new query': '[], { queryParams: { at: $event } }',
  'in a replaced query': '[], { queryParams: { at: $event }, replaceUrl: true }',
  'in the path': "['photos', $event]",
})) {
  test(`it stays open while its origin keeps the index ${name}, and Back closes it`, async ({
    app,
    page,
  }) => {
    const template = `
      <dissolve-slideshow
        #origin [slides]="it().slides" autoplay="false" transitionDuration="50" style="width: 200px"
        (indexChange)="router.navigate(${commands})" />
      <button (click)="viewer.open(it().slides, { origin })">Open</button>`;
    await render(app, template, { slides: RGB });
    for (const presses of [1, 2]) {
      await page.getByRole('button', { name: 'Open' }).click();
      await expect(page.locator(`dialog ${SHOWN}`)).toBeVisible();
      for (let press = 0; press < presses; press++) {
        const [url, number] = [page.url(), await counter(page).innerText()];
        await page.keyboard.press('ArrowRight');
        await expect(page).not.toHaveURL(url);
        await expectStill(app);
        await expect(counter(page)).not.toHaveText(number);
      }
      await page.evaluate(() => history.back());
      await expect(page.locator('dialog')).toHaveCount(0);
    }
  });
}

test('it does not open over a route that the app goes to in the same tick', async ({
  app,
  page,
}) => {
  await render(app, '');
  await page.evaluate((slides) => {
    lab.page.viewer.open(slides).closed.subscribe(() => lab.events.push({ type: 'closed' }));
    lab.page.router.navigateByUrl('/next');
  }, RGB);
  await app.until('closed');
  await expect(page.locator('dialog')).toHaveCount(0);
  await expect(page).toHaveURL(/next$/);
});

test('a press on the backdrop closes it while a picture with no thumbnail is loading', async ({
  app,
  page,
}) => {
  await render(app, '');
  await open(app, [`${GREEN}?fault=hang`]);
  await page.waitForFunction(
    () => !document.querySelector('.dissolve-viewer-stage')!.getAnimations().length,
  );
  await page.mouse.click(200, 300);
  await expect(page.locator('dialog')).toHaveCount(0);
});

test.describe('by touch', () => {
  test.use({ hasTouch: true });

  test('after turning the phone and back, the page is where it was', async ({ app, page }) => {
    const template = `
      <div style="height: 150vh"></div>
      @for (src of it().slides; track src) { <img [src]="src" width="100" height="100" /> }
      <div style="height: 50vh"></div>`;
    await page.setViewportSize({ width: 360, height: 640 });
    await render(app, template, { slides: RGB });
    await page.evaluate((slides) => {
      scrollTo(0, 700);
      lab.page.viewer.open(slides, { origin: (at) => document.images[at] });
    }, RGB);
    await expect(page.locator(`dialog ${SHOWN}`)).toBeVisible();
    await page.keyboard.press('ArrowRight');
    await expect(counter(page)).toHaveText('2 / 3');
    await page.keyboard.press('+');
    for (const [width, height] of [
      [640, 360],
      [360, 640],
    ]) {
      await page.setViewportSize({ width, height });
      await expectStill(app);
    }
    await page.getByRole('button', { name: 'Close' }).tap();
    await expect(page.locator('dialog')).toHaveCount(0);
    await app.painted(10);
    expect(await page.evaluate(() => scrollY)).toBe(700);
  });

  test('a swipe may start on one of its arrows, which still takes taps', async ({ app, page }) => {
    await render(app, '');
    await open(app);
    const arrow = page.getByRole('button', { name: 'Previous' });
    const { x, y } = (await arrow.boundingBox())!;
    const touch = await finger(page);
    await touch.drag([x + 20, y + 20], [200, 0]);
    await touch.lift();
    await expect(counter(page)).toHaveText('3 / 3');
    await expectStill(app);
    await arrow.tap();
    await expect(counter(page)).toHaveText('2 / 3');
  });

  for (const where of ['a slideshow', 'the viewer']) {
    test(`a tap straight after a flick acts, in ${where}`, async ({ app, page }) => {
      await render(app, '<dissolve-slideshow [slides]="it().slides" autoplay="false" />', {
        slides: RGB,
      });
      if (where === 'the viewer') await open(app);
      const scope = page.locator(where === 'the viewer' ? 'dialog' : 'lab-root');
      await expect(scope.locator(SHOWN)).toBeVisible();
      const { x, y } = (await scope.getByRole('button', { name: 'Next' }).boundingBox())!;
      const session = await page.context().newCDPSession(page);
      const start = Date.now() / 1000;
      // Its speed is read from these times.
      const send = (type, ms, ...touchPoints) =>
        session.send('Input.dispatchTouchEvent', {
          type,
          touchPoints,
          timestamp: start + ms / 1000,
        });
      await send('touchStart', 0, { x: 500, y: 100 });
      for (let step = 1; step <= 8; step++)
        await send('touchMove', 10 * step, { x: 500 - 40 * step, y: 100 });
      await send('touchEnd', 85);
      await page.touchscreen.tap(x + 20, y + 20);
      await expect(scope.locator(SHOWN)).toHaveAttribute('data-index', '2', { timeout: 5000 });
    });
  }
});
