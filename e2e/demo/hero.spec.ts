import { expect, expectZooming, holdScripts, SHOWN, test } from '../support/lab';

test.describe('with JavaScript off', () => {
  test.use({ javaScriptEnabled: false });

  test('the first picture is zooming', async ({ page }) => {
    await page.goto('/hero');
    await expectZooming(page.locator(`${SHOWN} > picture img`));
  });
});

test('a priority hero is the largest paint before any script, and nothing shifts', async ({
  page,
}) => {
  const release = await holdScripts(page);
  await page.route(
    '**/pictures/*',
    async (route) => (await page.waitForSelector('h1'), route.continue()),
  );
  await page.setViewportSize({ width: 1000, height: 700 });
  await page.addInitScript(() => {
    const seen = ((globalThis as any).seen = { shift: 0, largest: '' });
    const watch = (type, note) =>
      new PerformanceObserver((list) => list.getEntries().forEach(note)).observe({
        type,
        buffered: true,
      });
    watch('layout-shift', ({ value }) => (seen.shift += value));
    watch('largest-contentful-paint', ({ url }) => (seen.largest = url));
  });
  const seen = () => page.evaluate(() => (globalThis as any).seen);
  await page.goto('/hero', { waitUntil: 'commit' });
  await expect(page.locator(`${SHOWN} > picture img`)).toHaveAttribute('fetchpriority', 'high');
  await expect(page.locator(`${SHOWN} > picture img`)).not.toHaveAttribute('loading');
  await expect.poll(async () => (await seen()).largest).toContain('canyon.jpg');

  release();
  await expect(page.locator(SHOWN)).toHaveAttribute('data-index', '1');
  await expect(page.locator('[data-state=leaving]')).toHaveCount(0);
  expect((await seen()).shift).toBe(0);
});
