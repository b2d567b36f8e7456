import { BY_HAND, expect, QUICK, RGB, SHOWN, test } from '../support/lab';

const EVERYTHING = { slides: RGB, interval: 1e5, kenBurns: true, indicators: true };

for (const [name, reason, change] of [
  ['its tab is hidden', 'hidden', (app, on) => app.hideTab(on)],
  [
    'it is scrolled away',
    'offscreen',
    (app, on) => app.page.evaluate((on) => scrollTo(0, on ? 600 : 0), on),
  ],
  [
    'it is not displayed',
    'offscreen',
    (app, on) => app.set({ style: { display: on ? 'none' : '' } }),
  ],
  ['it is hovered', 'hover', (app, on) => app.page.mouse.move(300, on ? 100 : 500)],
  ['it is paused', 'paused', (app, on) => app.set({ paused: on })],
] as const) {
  test(`no timer and no animation runs while ${name}`, async ({ app }) => {
    await app.countTimers();
    await app.show(EVERYTHING);
    await change(app, true);
    await app.expectHolds(reason);
    await expect.poll(async () => [await app.timers(), await app.running()]).toEqual([0, 0]);

    await change(app, false);
    await app.expectHolds();
    await expect.poll(async () => [await app.timers(), await app.running()]).toEqual([1, 2]);
  });
}

test('after minutes in a hidden tab, one ordinary interval follows', async ({ app, page }) => {
  await page.clock.install();
  await app.show({ slides: RGB, interval: 60_000, transitionDuration: 0 });
  await app.hideTab(true);
  await page.clock.fastForward('10:00');
  await app.hideTab(false);
  await page.clock.runFor(20_000);
  expect(await app.events('dissolveStart')).toEqual([]);
  await page.clock.runFor(41_000);
  await expect.poll(() => app.events('dissolveStart')).toHaveLength(1);
});

test('pressing next just before the interval ends gives the new slide a full interval', async ({
  app,
  page,
}) => {
  await page.clock.install();
  await app.show({ slides: RGB, interval: 100_000, transitionDuration: 0, pauseOnHover: false });
  await page.clock.runFor(70_000);
  await page.getByRole('button', { name: 'Next slide' }).click();
  await app.until('dissolveEnd');
  await page.clock.runFor(70_000);
  expect(await app.events('dissolveStart')).toMatchObject([{ cause: 'control' }]);
});

test('the pointer leaving does not undo the pause button', async ({ app, page }) => {
  await app.show({ slides: RGB, ...BY_HAND });
  await page.getByRole('button', { name: 'Pause slideshow' }).click();
  await app.expectHolds('hover', 'paused');
  await page.mouse.move(300, 500);
  await app.expectHolds('paused');
});

test('pressing play plays, though the pointer is still over it', async ({ app, page }) => {
  await app.show({ slides: RGB, ...QUICK, paused: true });
  await page.getByRole('button', { name: 'Play slideshow' }).click();
  expect(await app.route(2)).toEqual([1, 2]);
});

test.describe('on a touch screen', () => {
  test.use({ hasTouch: true });

  test('a tap does not hold it', async ({ app, page }) => {
    await app.show({ slides: RGB, ...QUICK });
    await page.touchscreen.tap(300, 100);
    await app.until('dissolveEnd', (await app.events('dissolveEnd')).length + 2);
    expect(await app.events('held')).toEqual([]);
  });
});

test('under reduced motion it starts paused, and steps with a short fade', async ({
  app,
  page,
}) => {
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await app.show({
    slides: RGB,
    interval: 100,
    transitionDuration: 5000,
    effect: 'slide',
    kenBurns: true,
  });
  await app.expectHolds('paused');
  await page.evaluate(() => {
    const { animate } = Element.prototype;
    lab.animated = new Set();
    Element.prototype.animate = function (keyframes: any, timing: any) {
      lab.animated.add(`${Object.keys(keyframes)} ${timing.duration}`);
      return animate.call(this, keyframes, timing);
    };
  });
  await page.getByRole('button', { name: 'Next slide' }).click();
  await app.until('dissolveEnd');
  await page.getByRole('button', { name: 'Play slideshow' }).click();
  expect(await app.route(3)).toEqual([1, 2, 0]);
  expect(await page.evaluate(() => [...lab.animated])).toEqual(['opacity 200']);
});

test('it pauses when reduced motion is asked for during play', async ({ app, page }) => {
  await app.show(EVERYTHING);
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await app.expectHolds('paused');
  await expect.poll(() => app.running()).toBe(0);
});

test('slideshows on one page keep to themselves', async ({ app, page }) => {
  const small = { slides: RGB, ...BY_HAND, style: { height: '150px' } };
  await app.mount(small, small);
  await page.getByRole('button', { name: 'Next slide' }).first().click();
  await page.keyboard.press('ArrowRight');
  await page.getByRole('button', { name: 'Pause slideshow' }).first().click();
  const states = () =>
    page.evaluate(() => [0, 1].map((at) => [lab.show(at).currentIndex(), lab.show(at).isPaused()]));
  await expect.poll(states).toEqual([
    [2, true],
    [0, false],
  ]);
});

test('one that is made under a resting pointer is held', async ({ app, page }) => {
  await app.mount();
  await page.mouse.move(300, 100);
  await app.show({ slides: RGB, ...BY_HAND });
  await app.expectHolds('hover');
  await expect(page.locator(SHOWN)).toBeVisible();
});

for (const method of ['next', 'previous']) {
  test(`an error that cuts the app's check short after ${method}() does not stop the slideshow`, async ({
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
