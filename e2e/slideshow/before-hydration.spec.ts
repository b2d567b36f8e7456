import { CAROUSEL, expect, finger, holdScripts, test } from '../support/lab';

test.describe('what the user did before hydration', () => {
  async function beforeHydration({ page, twin }, act) {
    const release = await holdScripts(page);
    await page.goto(`/lab/server/hero${twin}`, { waitUntil: 'commit' });
    await page.waitForFunction(() => document.querySelector('img')?.naturalWidth);
    await act();
    release();
    await page.waitForFunction(() => (globalThis as any).lab?.stable);
  }

  for (const reducedMotion of ['reduce', 'no-preference'] as const) {
    test(`Pause pauses (${reducedMotion})`, async ({ app, page }) => {
      await page.emulateMedia({ reducedMotion });
      await beforeHydration(app, () =>
        page.getByRole('button', { name: 'Pause slideshow' }).click(),
      );
      await app.painted(20);
      await expect(page.locator(CAROUSEL)).toHaveAttribute('data-paused');
    });
  }

  test('Next is an ordinary transition', async ({ app, page }) => {
    await beforeHydration(app, () => page.getByRole('button', { name: 'Next slide' }).click());
    expect(await app.until('dissolveEnd')).toMatchObject([{ from: 0, to: 1, cause: 'control' }]);
  });

  test('keyboard focus pauses, and a key steps', async ({ app, page }) => {
    await beforeHydration(app, async () => {
      await page.keyboard.press('Tab');
      await page.keyboard.press('End');
    });
    await expect(page.locator(CAROUSEL)).toHaveAttribute('data-paused');
    expect(await app.until('dissolveEnd')).toMatchObject([{ from: 0, to: 2, cause: 'keyboard' }]);
  });

  test('a pointer that rests on it holds it', async ({ app, page }) => {
    await beforeHydration(app, () => page.mouse.move(300, 100));
    if (app.twin) await app.expectHolds('hover');
    else await expect(page.locator('.dissolve-layers')).toHaveAttribute('aria-live', 'polite');
  });

  test.describe('with a finger', () => {
    test.use({ hasTouch: true });

    test('a swipe steps', async ({ app, page }) => {
      await beforeHydration(app, async () => {
        const touch = await finger(page);
        await touch.drag([200, 100], [200, 5]);
        await touch.lift();
      });
      expect(await app.until('dissolveEnd')).toMatchObject([{ from: 0, to: 2, cause: 'swipe' }]);
    });
  });
});
