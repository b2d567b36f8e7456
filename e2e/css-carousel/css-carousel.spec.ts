import { expect, expectColour, test } from '../support/lab';

const COLOURS = [
  [255, 0, 0],
  [0, 255, 0],
  [0, 0, 255],
];
const [REST, MOVE] = [600, 200];

test.use({ javaScriptEnabled: false });

const playState = (page) => page.evaluate(() => document.getAnimations()[0]?.playState);

for (const width of [375, 1280]) {
  for (const order of ['bounce', 'loop']) {
    for (const count of [1, 2, 5, 12]) {
      test(`${count} slides stop in alignment, in ${order} order, ${width} px wide`, async ({
        app,
        page,
      }) => {
        await page.setViewportSize({ width, height: Math.floor((width * 9) / 16) });
        await page.goto(`/lab/server/carousel-${count}-${order}`);
        expect(await playState(page)).toBe(count > 1 ? 'running' : undefined);
        // Chromium keeps the compositor's last frame if a seek lands where the page last drew it.
        await page.evaluate(
          (time) => {
            for (const animation of document.getAnimations()) {
              animation.pause();
              animation.currentTime = time;
            }
          },
          REST + MOVE + 1,
        );
        await app.frame();
        const forth = [...Array(count).keys()];
        const cycle = order === 'loop' ? forth : [...forth, ...forth.slice(1, -1).reverse()];

        for (const [turn, slide] of [...cycle, 0].entries()) {
          for (const intoRest of [1, REST - 1]) {
            const left = await page.evaluate(
              ([time, slide]) => {
                for (const animation of document.getAnimations()) {
                  animation.pause();
                  animation.currentTime = time;
                }
                const slides = document.querySelectorAll('.css-carousel-slide');
                return slides[slide].getBoundingClientRect().left;
              },
              [turn * (REST + MOVE) + intoRest, slide],
            );
            expect(Math.abs(left)).toBeLessThan(0.1);
          }
          if (turn < cycle.length - 2) continue;
          await expect(async () => {
            const frame = await app.frame();
            for (const x of [0, 1]) expectColour(frame.at(x, 0.3), COLOURS[slide % 3]);
          }).toPass({ timeout: 10_000 });
        }
      });
    }
  }
}

test('it slides by itself, and the end of a loop shows the first slide', async ({ app, page }) => {
  await page.goto('/lab/server/carousel-5-loop');
  await expect.poll(async () => (await app.frame()).at(0.5, 0.3)[2]).toBeGreaterThan(250);
  await page.evaluate(() => document.getAnimations()[0].pause());
  await app.frame();
  await page.evaluate(
    (time) => (document.getAnimations()[0].currentTime = time),
    5 * (REST + MOVE) - 1,
  );
  await expect.poll(async () => (await app.frame()).at(0.5, 0.3)[0]).toBeGreaterThan(250);
});

test('its control pauses it by keyboard, and so does a hover', async ({ page }) => {
  await page.goto('/lab/server/carousel-5-bounce');
  await page.keyboard.press('Tab');
  await expect(page.getByRole('checkbox', { name: 'Pause slideshow' })).toBeFocused();
  await page.keyboard.press('Space');
  expect(await playState(page)).toBe('paused');
  await page.keyboard.press('Space');
  expect(await playState(page)).toBe('running');
  await page.mouse.move(200, 100);
  await expect.poll(() => playState(page)).toBe('paused');
});

test('under reduced motion the user scrolls it', async ({ page }) => {
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await page.goto('/lab/server/carousel-5-loop');
  expect(await playState(page)).toBeUndefined();
  await page.keyboard.press('Tab');
  await page.keyboard.press('ArrowRight');
  await expect(page.getByRole('group', { name: '2 of 5' })).toBeInViewport({ ratio: 0.99 });
});

test('keyboard focus pauses it', async ({ page }) => {
  await page.goto('/lab/server/carousel-5-bounce');
  for (const role of ['checkbox', 'group'] as const) {
    await page.keyboard.press('Tab');
    await expect(page.getByRole(role).first()).toBeFocused();
    expect(await playState(page)).toBe('paused');
  }
});
