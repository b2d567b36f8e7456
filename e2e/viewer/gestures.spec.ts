import { expect, finger, RED, test, WHITE } from '../support/lab';
import { expectClosed, gallery, open } from '../support/viewer';

test.use({ hasTouch: true });

const button = (page, name) => page.getByRole('button', { name, exact: true });

test.describe('a gesture belongs to where it began', () => {
  const countClicks = (page) =>
    page.evaluate(() =>
      document.querySelector('main')!.addEventListener('click', () => lab.events.push('click')),
    );

  for (const [name, x, y] of [
    ['Close', 610, 30],
    ['the black beside the picture', 100, 280],
  ] as const) {
    test(`the second tap of a double tap on ${name} reaches nothing`, async ({ app, page }) => {
      await gallery(app, { slides: [{ src: `${RED}?size=300x300`, thumbnail: RED }] });
      await open(app);
      await countClicks(page);
      // The times are the events' own, so a busy machine cannot stretch the double tap.
      const session = await page.context().newCDPSession(page);
      const timestamp = Date.now() / 1000;
      for (const [type, after] of [
        ['mousePressed', 0],
        ['mouseReleased', 0.05],
      ] as const)
        await session.send('Input.dispatchMouseEvent', {
          type,
          x,
          y,
          button: 'left',
          clickCount: 1,
          timestamp: timestamp + after,
        });
      await page.waitForFunction(() => !document.querySelector('dialog:not([data-phase=closing])'));
      for (const [type, touchPoints, after] of [
        ['touchStart', [{ x, y }], 0.2],
        ['touchEnd', [], 0.25],
      ] as any)
        await session.send('Input.dispatchTouchEvent', {
          type,
          touchPoints,
          timestamp: timestamp + after,
        });
      await expectClosed(page);
      expect(await app.events()).toEqual([]);
    });
  }

  test('a tap just after Esc does reach the page', async ({ app, page }) => {
    await gallery(app);
    await open(app);
    await countClicks(page);
    await page.keyboard.press('Escape');
    await page.touchscreen.tap(500, 280);
    await expect.poll(() => app.events()).toEqual(['click']);
  });

  for (const where of ['the viewer', 'a zoomable slideshow']) {
    test(`a page that has been pinched can be unzoomed over ${where}`, async ({ app, page }) => {
      await gallery(app, { fromShow: where !== 'the viewer', zoomable: true });
      await page.addStyleTag({
        content: 'dissolve-slideshow { position: fixed; inset: 0; width: 100% !important }',
      });
      const session = await page.context().newCDPSession(page);
      await session.send('Emulation.setDeviceMetricsOverride', {
        width: 640,
        height: 360,
        deviceScaleFactor: 1,
        mobile: true,
      });
      await session.send('Emulation.setPageScaleFactor', { pageScaleFactor: 2.2 });
      if (where === 'the viewer') await page.evaluate(() => lab.viewing.set(0));
      await expect(page.locator('[data-zoomable]')).toBeVisible();
      await app.painted(10);
      const touch = await finger(page);
      await touch.pinch([140, 80], 240, 200, 160, 120, 80, 40, 20);
      await touch.lift();
      await expect.poll(() => page.evaluate(() => visualViewport!.scale)).toBeLessThan(1.1);
      await expect(page.locator('[data-zoomable]')).toBeVisible();
    });
  }

  test('a press that is let go on a button does not stick', async ({ app, page }) => {
    await gallery(app);
    await open(app);
    const { x, y } = (await button(page, 'Next slide').boundingBox())!;
    await page.mouse.move(x - 3, y + 22);
    await page.mouse.down();
    await page.mouse.move(x + 4, y + 22);
    await page.mouse.up();
    await page.mouse.move(x - 20, y + 120, { steps: 2 });
    await expect(page.locator('.dissolve-viewer-stage')).toHaveCSS('transform', 'none', {
      timeout: 1,
    });
  });

  test('a press beside a broken picture closes it', async ({ app, page }) => {
    await gallery(app, { slides: [{ src: `${RED}?fault=404`, thumbnail: RED }] });
    await open(app);
    await page.getByRole('alert').click();
    await expect(page.locator('dialog')).toHaveAttribute('data-phase', 'open');
    await page.mouse.click(100, 280);
    await expectClosed(page);
  });

  for (const css of ['transform: scale(.5); transform-origin: 0 0', 'zoom: .5']) {
    test(`the point under the pointer stays there under ${css}`, async ({ app, page }) => {
      await app.show({
        slides: [`${WHITE}?mark=0.75,0.5`],
        zoomable: true,
        controls: false,
        style: { width: '640px' },
      });
      await page.addStyleTag({ content: `lab-slideshow { display: block; ${css} }` });
      await page.mouse.dblclick(240, 90);
      await expect.poll(() => page.evaluate(() => lab.zoom().scale())).toBe(2.5);
      await expect.poll(() => app.running()).toBe(0);
      expect((await app.frame()).mark()?.x).toBeCloseTo(240, -0.5);
      await page.mouse.down();
      await page.mouse.move(200, 90, { steps: 4 });
      await app.painted();
      expect((await app.frame()).mark()?.x).toBeCloseTo(200, -0.5);
    });
  }
});
