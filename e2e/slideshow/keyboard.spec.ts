import { BY_HAND, CAROUSEL, expect, RGB, SHOWN, test, WHITE } from '../support/lab';

const LINKS = { slides: ['a', 'b', 'c'], template: 'links', ...BY_HAND };

test('keyboard focus stops it until the user restarts it', async ({ app, page }) => {
  await app.show({ slides: RGB, ...BY_HAND });
  await page.locator('#before').focus();
  await page.keyboard.press('Tab');
  await app.expectHolds('paused');
  await page.keyboard.press('Enter');
  await page.keyboard.press('Tab');
  await app.expectHolds();

  await page.locator('#after').focus();
  await page.keyboard.press('Shift+Tab');
  await page.keyboard.press('Tab');
  await app.expectHolds('paused');
});

test('the arrows, Home and End navigate', async ({ app, page }) => {
  await app.show({ slides: [...RGB, WHITE], ...BY_HAND });
  await page.getByRole('button', { name: 'Next slide' }).focus();
  for (const [key, index] of [
    ['ArrowRight', 1],
    ['End', 3],
    ['ArrowLeft', 2],
    ['Home', 0],
  ] as const) {
    await page.keyboard.press(key);
    await app.expectIndex(index);
  }
  expect(new Set((await app.events('dissolveStart')).map(({ cause }) => cause))).toEqual(
    new Set(['keyboard']),
  );
});

test('an arrow in a text field moves the caret, not the slide', async ({ app, page }) => {
  await app.show(LINKS);
  const field = page.locator(`${SHOWN} input`);
  await field.press('End');
  await field.press('ArrowLeft');
  expect(await field.evaluate((input: HTMLInputElement) => input.selectionStart)).toBe(2);
  await app.painted();
  expect(await app.events('dissolveStart')).toEqual([]);
});

test('the focus stays in the slideshow when its slide or its control goes', async ({
  app,
  page,
}) => {
  await app.show(LINKS);
  await page.locator(`${SHOWN} a`).focus();
  await page.keyboard.press('ArrowRight');
  await app.until('dissolveEnd');
  await expect(page.locator(CAROUSEL)).toBeFocused();

  await page.getByRole('button', { name: 'Next slide' }).focus();
  await app.set({ controls: false });
  await expect(page.locator(CAROUSEL)).toBeFocused();
});

test('a click on the picture and then Tab pauses it', async ({ app, page }) => {
  await app.show({ slides: RGB, ...BY_HAND, pauseOnHover: false });
  await page.mouse.click(300, 100);
  await page.keyboard.press('Tab');
  await app.expectHolds('paused');
});

test('an arrow in a focused scroller scrolls it', async ({ app, page }) => {
  await app.show({ slides: ['a'.repeat(40), 'b'], template: 'scroller', ...BY_HAND });
  const scroller = page.locator(`${SHOWN} .scroller`);
  await scroller.press('ArrowRight');
  await expect.poll(() => scroller.evaluate(({ scrollLeft }) => scrollLeft)).toBeGreaterThan(0);
  expect(await app.events('dissolveStart')).toEqual([]);
});
