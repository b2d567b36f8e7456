import { BY_HAND, expect, QUICK, RGB, test } from '../support/lab';

const KIOSK = { slides: RGB, kiosk: true, ...BY_HAND };

test('the screen is kept awake while it plays, and again when the tab comes back', async ({
  app,
  page,
}) => {
  await app.mount();
  await page.evaluate(() => {
    lab.locks = 0;
    navigator.wakeLock.request = async () =>
      (lab.locks++, { release: async () => void lab.locks-- }) as any;
  });
  const expectLocks = (count) => expect.poll(() => page.evaluate(() => lab.locks)).toBe(count);
  await app.show(KIOSK);
  for (const hold of [
    (on) => app.set({ paused: on }),
    (on) => app.hideTab(on),
    (on) => app.set({ kiosk: !on }),
  ]) {
    await expectLocks(1);
    await hold(true);
    await expectLocks(0);
    await hold(false);
  }
  await expectLocks(1);
  await app.mount();
  await expectLocks(0);
});

test('its button fills the screen, and leaves it', async ({ app, page }) => {
  await app.show(KIOSK);
  await page.getByRole('button', { name: 'Full screen' }).click();
  await expect(page.locator('dissolve-slideshow:fullscreen')).toBeVisible();
  await page.getByRole('button', { name: 'Exit full screen' }).click();
  await expect(page.locator(':fullscreen')).toHaveCount(0);
});

test('a wake lock or full screen that is refused or missing is no error', async ({ app, page }) => {
  await app.mount();
  await page.evaluate(() => {
    navigator.wakeLock.request = Element.prototype.requestFullscreen = () =>
      Promise.reject(new Error('No'));
  });
  await app.show({ ...KIOSK, ...QUICK });
  await page.getByRole('button', { name: 'Full screen' }).click();
  await app.until('dissolveEnd', 2);

  await app.mount();
  await page.evaluate(() => {
    Object.defineProperty(navigator, 'wakeLock', { value: undefined });
    Object.defineProperty(document, 'fullscreenEnabled', { value: undefined });
  });
  await app.show(KIOSK);
  await expect(page.getByRole('button', { name: 'Full screen' })).toHaveCount(0);
});

test('stillness hides the controls and the pointer, except under keyboard focus', async ({
  app,
  page,
}) => {
  await page.clock.install();
  await app.show(KIOSK);
  const [host, controls] = [page.locator('dissolve-slideshow'), page.locator('dissolve-controls')];
  await page.mouse.move(300, 100);
  await page.clock.runFor(3100);
  await expect(controls).toHaveCSS('opacity', '0');
  await expect(host).toHaveCSS('cursor', 'none');
  await app.expectHolds();

  await page.mouse.move(310, 100);
  await expect(controls).toHaveCSS('opacity', '1');
  await page.locator('#before').focus();
  await page.keyboard.press('Tab');
  await page.clock.runFor(5000);
  await expect(host).not.toHaveCSS('cursor', 'none');
  await expect(controls).toHaveCSS('opacity', '1');
});

test('a wake lock that needs a gesture is asked for again at the next press, as in Safari (mocked)', async ({
  app,
  page,
}) => {
  await app.mount();
  await page.evaluate(() => {
    lab.locks = 0;
    addEventListener('pointerdown', () => (lab.pressed = true), true);
    navigator.wakeLock.request = async () => {
      if (!lab.pressed) throw new DOMException('', 'NotAllowedError');
      lab.locks++;
      return { release: async () => void lab.locks-- } as any;
    };
  });
  await app.show(KIOSK);
  for (let press = 0; press < 2; press++) await page.mouse.click(300, 100);
  await expect.poll(() => page.evaluate(() => lab.locks)).toBe(1);
});

const MARKUP = { template: 'markup', ...BY_HAND, pauseOnHover: false };

test("a kiosk's template keeps the page's background in full screen", async ({ app, page }) => {
  await app.show({ slides: ['a', 'b'], ...MARKUP, kiosk: true, style: { height: '200px' } });
  await page.addStyleTag({
    content: 'body { color: #000 !important; background: #fe0 !important }',
  });
  await page.getByRole('button', { name: 'Full screen' }).click();
  await expect(page.locator('dissolve-slideshow:fullscreen')).toBeVisible();
  await app.expectSeen([255, 238, 0]);
});
