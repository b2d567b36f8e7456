import {
  BLUE,
  BY_HAND,
  expect,
  expectSteadyBrightness,
  finger,
  GREEN,
  record,
  RED,
  test,
  violations,
} from '../support/lab';

const MANY = {
  slides: Array.from({ length: 10_000 }, (_, at) => ({
    src: `${RED}?${at}`,
    thumbnail: `${RED}?size=8x6&small=${at}`,
  })),
  ...BY_HAND,
  aspectRatio: 3,
  thumbnails: true,
};
const CURRENT = 'dissolve-thumbnails [aria-current]';

for (const dir of ['ltr', 'rtl']) {
  test(`of 10,000 only those near the view are in the page or fetched (${dir})`, async ({
    app,
    page,
  }) => {
    const fetched: number[] = [];
    page.on(
      'request',
      (request) => /small=/.test(request.url()) && fetched.push(+request.url().split('=').at(-1)!),
    );
    await app.mount();
    await page.evaluate((dir) => (document.body.style.direction = dir), dir);
    await app.show({ ...MANY, index: 5000 });
    await expect(page.locator(CURRENT)).toBeInViewport({ ratio: 1 });
    await app.call('goTo', 9999);
    await expect(page.locator(CURRENT)).toHaveAccessibleName('Go to slide 10000');
    await expect(page.locator(CURRENT)).toBeInViewport({ ratio: 1 });
    await expect(page.getByRole('button', { name: 'Go to slide 9995' })).toBeInViewport();
    expect(await page.locator('dissolve-thumbnails *').count()).toBeLessThan(40);
    expect(fetched.filter((index) => Math.abs(index - 5000) > 12 && index < 9985)).toEqual([]);
  });

  test(`it is one tab stop, with arrow keys (${dir})`, async ({ app, page }) => {
    await app.mount();
    await page.evaluate((dir) => (document.body.dir = dir), dir);
    await app.show({ ...MANY, controls: false });
    await page.locator('#before').focus();
    await page.keyboard.press('Tab');
    await app.expectHolds('paused');
    for (const [key, number] of [
      [dir === 'ltr' ? 'ArrowRight' : 'ArrowLeft', 2],
      ['End', 10_000],
      ['Home', 1],
    ] as const) {
      await page.keyboard.press(key);
      await expect(
        page.getByRole('button', { name: `Go to slide ${number}`, exact: true }),
      ).toBeFocused();
    }
    await page.keyboard.press('Tab');
    await expect(page.locator('#after')).toBeFocused();
  });
}

test('it stays under 150 elements on the widest screen, and passes axe', async ({ app, page }) => {
  await page.setViewportSize({ width: 7680, height: 400 });
  await app.show({ ...MANY, aspectRatio: 40 });
  await expect.poll(() => page.locator('dissolve-thumbnails *').count()).toBeGreaterThan(100);
  expect(await page.locator('dissolve-thumbnails *').count()).toBeLessThan(150);
  expect(await violations(page, 'dissolve-thumbnails')).toEqual([]);
});

test('it follows the slideshow without scrolling the page', async ({ app, page }) => {
  await app.show({ ...MANY, aspectRatio: 1 });
  await app.call('goTo', 50);
  await expect
    .poll(() => page.locator('dissolve-thumbnails').evaluate(({ scrollLeft }) => scrollLeft))
    .toBeGreaterThan(3000);
  expect(await page.evaluate(() => scrollY)).toBe(0);
});

test.describe('with a finger', () => {
  test.use({ hasTouch: true });

  test('a swipe scrolls it, and a tap picks a slide', async ({ app, page }) => {
    await app.show(MANY);
    const touch = await finger(page);
    await touch.drag([600, 245], [-500, 0]);
    await touch.lift();
    const twelfth = page.getByRole('button', { name: 'Go to slide 12' });
    await expect
      .poll(() => page.locator('dissolve-thumbnails').evaluate(({ scrollLeft }) => scrollLeft))
      .toBeGreaterThan(400);
    expect(await app.events('dissolveStart')).toEqual([]);
    await page.locator('dissolve-thumbnails').evaluate((strip) => (strip.scrollLeft = 700));
    await expect(async () => {
      await page.locator('dissolve-thumbnails').evaluate((strip) => (strip.scrollLeft = 700));
      await twelfth.tap({ timeout: 2000 });
      await expect(page.locator(CURRENT)).toHaveAttribute('data-index', '11', { timeout: 2000 });
    }).toPass();
  });
});

test("a thumbnail that is missing gives way to the slide's own picture, or its number", async ({
  app,
  page,
}) => {
  const missing = `${RED}?fault=404`;
  await app.show({
    slides: [
      { src: RED, thumbnail: missing },
      `${RED}?2`,
      { src: missing, thumbnail: `${missing}&2` },
    ],
    ...BY_HAND,
    aspectRatio: 3,
    thumbnails: true,
  });
  const buttons = page.locator('dissolve-thumbnails button');
  await expect(buttons.first().locator('img')).toHaveAttribute('src', RED);
  await expect(buttons.last()).toHaveText('3');
  await expect(buttons.last().locator('img')).toHaveCount(0);
});

test('thumbnails dissolve into those of a new list, and are never grey', async ({ app, page }) => {
  await app.show({
    slides: [{ src: BLUE, thumbnail: RED }],
    ...BY_HAND,
    thumbnails: true,
    style: { height: '200px' },
  });
  const { x, y } = (await page.locator('dissolve-thumbnails button').boundingBox())!;
  const point: [number, number] = [(x + 30) / 640, (y + 30) / 360];
  await app.expectSeen([255, 0, 0], point);
  const frames = await record(page, async () => {
    await app.set({ slides: [{ src: `${BLUE}?2`, thumbnail: `${GREEN}?delay=500` }] });
    await app.expectSeen([0, 255, 0], point);
  });
  expectSteadyBrightness(frames, point);
});

for (const toolbar of ['dissolve-thumbnails', '[dissolveDots]']) {
  test(`the focus and the tab stop move with the key, before any render: ${toolbar}`, async ({
    app,
    page,
  }) => {
    const slides = MANY.slides.slice(0, toolbar === '[dissolveDots]' ? 5 : 500);
    await app.show({ ...MANY, slides, indicators: true });
    await page.locator(`${toolbar} [tabindex="0"]`).focus();
    for (const [key, index] of [
      ['ArrowRight', 1],
      ['End', slides.length - 1],
      ['Home', 0],
    ]) {
      const indexes = await page.locator(toolbar).evaluate((host, key: any) => {
        document.activeElement!.dispatchEvent(new KeyboardEvent('keydown', { key, bubbles: true }));
        return [document.activeElement, ...host.querySelectorAll('[tabindex="0"]')].map((button) =>
          Number(button!.getAttribute('data-index')),
        );
      }, key);
      expect(indexes).toEqual([index, index]);
      await app.painted();
    }
  });
}
