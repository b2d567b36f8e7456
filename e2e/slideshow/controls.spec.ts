import { BY_HAND, expect, RED, RGB, test, WHITE } from '../support/lab';

const focused = (page) =>
  page.evaluate(
    () => document.activeElement!.ariaLabel ?? document.activeElement!.textContent!.trim(),
  );

test('indicators pick a slide, keep the focus, and stay few among 10,000', async ({
  app,
  page,
}) => {
  await app.show({
    slides: Array.from({ length: 10_000 }, (_, at) => `${WHITE}?${at}`),
    index: 5000,
    ...BY_HAND,
    indicators: true,
  });
  await page.getByRole('button', { name: 'Go to slide 5003' }).click();
  await app.expectIndex(5002);
  await expect.poll(() => focused(page)).toBe('Go to slide 5003');
  await expect(page.locator('[aria-current]')).toHaveAccessibleName('Go to slide 5003');
});

for (const width of [300, 375, 640]) {
  test(`every control is 44 px and inside the box at a width of ${width}`, async ({
    app,
    page,
  }) => {
    await page.setViewportSize({ width, height: 400 });
    await app.show({
      slides: Array.from({ length: 30 }, (_, at) => `${WHITE}?${at}`),
      ...BY_HAND,
      indicators: true,
    });
    const buttons = await page.locator('dissolve-slideshow button:visible').all();
    expect(buttons.length).toBeGreaterThanOrEqual(6);
    for (const button of buttons) {
      const box = (await button.boundingBox())!;
      expect([box.width, box.height]).toEqual([44, 44]);
      expect(box.x + box.width).toBeLessThanOrEqual(width);
    }
  });
}

test('custom properties theme the controls, and forced colours keep their outline', async ({
  app,
  page,
}) => {
  await app.show({
    slides: RGB,
    ...BY_HAND,
    style: { '--dissolve-control-color': 'rgb(1, 2, 3)', '--dissolve-control-size': '60px' },
  });
  const button = page.getByRole('button', { name: 'Next slide' });
  await expect(button.locator('path')).toHaveCSS('stroke', 'rgb(1, 2, 3)');
  await expect(button).toHaveCSS('width', '60px');
  await page.emulateMedia({ forcedColors: 'active' });
  await expect(button).toHaveCSS('outline-color', 'rgb(0, 0, 0)');
  await expect(button.locator('path')).toHaveCSS('stroke', 'rgb(0, 0, 0)');
});

const numbered = (count) => Array.from({ length: count }, (_, at) => `${RED}?n=${at}`);

for (const [toolbar, inputs] of [
  ['dissolve-thumbnails', { thumbnails: true }],
  ['.dissolve-indicators', { indicators: true }],
] as const) {
  test(`arrows in ${toolbar} go to the neighbour, even in a shuffle, and Enter keeps up`, async ({
    app,
    page,
  }) => {
    await app.show({
      slides: numbered(9),
      ...BY_HAND,
      transitionDuration: 3000,
      order: 'shuffle',
      ...inputs,
    });
    await page.locator(`${toolbar} [aria-current]`).focus();
    for (const key of ['ArrowRight', 'ArrowRight', 'ArrowRight', 'Enter'])
      await page.keyboard.press(key);
    await app.expectIndex(3);
    await expect(page.locator(`${toolbar} [data-index="3"]`)).toBeFocused();
    expect((await app.events('dissolveStart')).filter(({ to }) => to > 3)).toEqual([]);
  });
}
