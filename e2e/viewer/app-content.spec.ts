import { expect, finger, GREEN, test } from '../support/lab';
import { gallery, open, SLIDES } from '../support/viewer';

test.use({ hasTouch: true });

const button = (page, name) => page.getByRole('button', { name, exact: true });

test.describe('what the app puts in is ordinary content', () => {
  test('buttons read their item from the first render, and their words fit a phone', async ({
    app,
    page,
  }) => {
    await page.setViewportSize({ width: 360, height: 640 });
    await gallery(app, { buttons: 'many' });
    await open(app, 1);
    await expect(page.getByRole('link', { name: 'Save' })).toHaveAttribute('href', GREEN);
    for (const name of ['Share this picture', 'Add to an album', 'Zoom in', 'Close']) {
      await expect(button(page, name)).toBeInViewport({ ratio: 1 });
      expect(
        await button(page, name).evaluate((one) => [
          one.offsetHeight,
          one.scrollWidth > one.clientWidth,
        ]),
      ).toEqual([44, false]);
    }
  });

  test('a popover, a CDK menu and a file picker work, and close alone', async ({ app, page }) => {
    await gallery(app, { buttons: 'many' });
    await open(app);
    await button(page, 'Share this picture').click();
    expect((await button(page, 'Copy its address').boundingBox())!.width).toBeGreaterThan(80);
    await page.keyboard.press('Escape');
    await expect(button(page, 'Copy its address')).toBeHidden();
    await button(page, 'Add to an album').click();
    await expect(page.getByRole('menuitem')).toBeFocused();
    await page.keyboard.press('Escape');
    await expect(page.getByRole('menuitem')).toHaveCount(0);
    await button(page, 'Add to an album').click();
    await page.getByRole('menuitem').click();
    expect(await app.events()).toEqual(['added']);
    await page.locator('input').dispatchEvent('cancel', { bubbles: true });
    await app.painted();
    await expect(page.locator('dialog')).toHaveAttribute('data-phase', 'open');
  });

  test('a long caption leaves the picture free, and scrolls by finger', async ({ app, page }) => {
    await page.setViewportSize({ width: 360, height: 640 });
    await gallery(app, { slides: [{ ...SLIDES[0], caption: 'Many words '.repeat(110) }] });
    await open(app);
    const caption = page.locator('.dissolve-viewer-caption');
    await expect(caption).toHaveAttribute('tabindex', '0');
    expect((await caption.boundingBox())!.y).toBeGreaterThan(420);
    const touch = await finger(page);
    await touch.drag([180, 600], [0, -100]);
    await touch.lift();
    await expect.poll(() => caption.evaluate(({ scrollTop }) => scrollTop)).toBeGreaterThan(20);
  });
});
