// The app's life cycle never leaves a wrong frame or a stuck state.
import {
  BY_HAND,
  expect,
  expectColour,
  finger,
  holdScripts,
  QUICK,
  RGB,
  SHOWN,
  test,
  WHITE,
} from './support/lab';

test.describe('while a parent leaves by animate.leave', () => {
  const MARKED = `${WHITE}?mark=0.3,0.3`;

  for (const part of ['slideshow', 'kenBurns']) {
    test(`the moving picture of the ${part} stays where it was`, async ({ app, page }) => {
      await app.place({
        part,
        within: 'leaving',
        slides: [MARKED],
        kenBurns: { zoom: 1.6, duration: 1e6 },
      });
      await expect.poll(() => app.running()).toBe(1);
      const before = (await app.frameAt(0.5)).mark();
      await app.place({ within: 'nothing', slides: [MARKED] });
      await expect(page.locator('.slow-exit')).toBeAttached();
      const after = (await app.frame()).mark();
      expect(Math.hypot(after.x - before.x, after.y - before.y)).toBeLessThan(1);
    });
  }

  test('a fade stays as far as it had come', async ({ app, page }) => {
    const slides = RGB.map((url) => url.replace('jpg', 'png'));
    await app.place({
      part: 'slideshow',
      within: 'leaving',
      slides,
      interval: 0,
      transitionDuration: 1e6,
    });
    await app.until('dissolveStart');
    await app.frameAt(0.5);
    await app.place({ within: 'nothing' });
    await expect(page.locator('.slow-exit')).toBeAttached();
    expectColour((await app.frame()).at(0.5, 0.3), [128, 128, 0]);
  });
});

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

test.describe('what the visitor did before hydration', () => {
  async function beforeHydration(page, act) {
    const release = await holdScripts(page);
    await page.goto('/lab/server/hero', { waitUntil: 'commit' });
    await page.waitForFunction(() => document.querySelector('img')?.naturalWidth);
    await act();
    release();
    await page.waitForFunction(() => (globalThis as any).lab?.stable);
  }

  for (const reducedMotion of ['reduce', 'no-preference'] as const) {
    test(`Pause pauses (${reducedMotion})`, async ({ app, page }) => {
      await page.emulateMedia({ reducedMotion });
      await beforeHydration(page, () =>
        page.getByRole('button', { name: 'Pause slideshow' }).click(),
      );
      await app.painted(20);
      await expect(page.locator('dissolve-slideshow')).toHaveAttribute('data-paused');
    });
  }

  test('Next is an ordinary transition', async ({ app, page }) => {
    await beforeHydration(page, () => page.getByRole('button', { name: 'Next slide' }).click());
    expect(await app.until('dissolveEnd')).toMatchObject([{ from: 0, to: 1, cause: 'control' }]);
  });

  test('keyboard focus pauses, and a key steps', async ({ app, page }) => {
    await beforeHydration(page, async () => {
      await page.keyboard.press('Tab');
      await page.keyboard.press('End');
    });
    await expect(page.locator('dissolve-slideshow')).toHaveAttribute('data-paused');
    expect(await app.until('dissolveEnd')).toMatchObject([{ from: 0, to: 2, cause: 'keyboard' }]);
  });

  test('a pointer that rests on it holds it', async ({ page }) => {
    await beforeHydration(page, () => page.mouse.move(300, 100));
    await expect(page.locator('.dissolve-layers')).toHaveAttribute('aria-live', 'polite');
  });

  test.describe('with a finger', () => {
    test.use({ hasTouch: true });

    test('a swipe steps', async ({ app, page }) => {
      await beforeHydration(page, async () => {
        const touch = await finger(page);
        await touch.drag([200, 100], [200, 5]);
        await touch.lift();
      });
      expect(await app.until('dissolveEnd')).toMatchObject([{ from: 0, to: 2, cause: 'swipe' }]);
    });
  });
});

test('one that is made under a resting pointer is held', async ({ app, page }) => {
  await app.mount();
  await page.mouse.move(300, 100);
  await app.show({ slides: RGB, ...BY_HAND });
  await app.expectHolds('hover');
  await expect(page.locator(SHOWN)).toBeVisible();
});

for (const method of ['next', 'previous']) {
  test(`an error that cuts the app's check short after ${method}() does not stop the show`, async ({
    app,
    page,
  }) => {
    await app.show({ slides: RGB, ...QUICK, paused: true });
    const failing = page.evaluate((method) => {
      lab.show()[method]();
      lab.show().play();
      lab.set({ interval: -1 });
    }, method);
    await expect(failing).rejects.toThrow('interval must be');
    expect(await app.route(3)).toEqual(method === 'next' ? [1, 2, 0] : [2, 0, 1]);
  });
}
