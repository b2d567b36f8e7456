import { expect, expectColour, RGB, test, WHITE } from '../support/lab';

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
