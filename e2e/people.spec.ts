import { BY_HAND, expect, expectColour, finger, RGB, SHOWN, test, WHITE } from './support/lab';

const LINKS = { slides: ['a', 'b', 'c'], template: 'links', ...BY_HAND };

const focused = (page) =>
  page.evaluate(
    () => document.activeElement!.ariaLabel ?? document.activeElement!.textContent!.trim(),
  );

test('it has the roles and names of a carousel', async ({ app, page }) => {
  await app.show({ slides: RGB, index: 1, ...BY_HAND, label: 'Colours' });
  await expect(page.getByRole('region', { name: 'Colours' })).toHaveAttribute(
    'aria-roledescription',
    'carousel',
  );
  await expect(page.getByRole('group')).toHaveAccessibleName('2 of 3');
  await expect(page.locator('.dissolve-layers')).toHaveAttribute('aria-live', 'off');
  await app.call('pause');
  await expect(page.locator('.dissolve-layers')).toHaveAttribute('aria-live', 'polite');
});

test('pause/play comes first in the tab order, and hidden slides never come', async ({
  app,
  page,
}) => {
  await app.show({ ...LINKS, indicators: true });
  await page.locator('#before').focus();
  const stops = [];
  for (let press = 0; press < 7; press++) {
    await page.keyboard.press('Tab');
    await app.painted();
    stops.push(await focused(page));
  }
  expect(stops).toEqual([
    'Play slideshow',
    'Previous slide',
    'Next slide',
    'Go to slide 1',
    'a',
    'a',
    'After',
  ]);
});

test('keyboard focus stops it until the visitor restarts it', async ({ app, page }) => {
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
  await expect(page.locator('dissolve-slideshow')).toBeFocused();

  await page.getByRole('button', { name: 'Next slide' }).focus();
  await app.set({ controls: false });
  await expect(page.locator('dissolve-slideshow')).toBeFocused();
});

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

test('a mouse drag from a link changes the slide and opens nothing', async ({ app, page }) => {
  await app.show(LINKS);
  await page.mouse.move(400, 100);
  await page.mouse.down();
  await page.mouse.move(200, 100, { steps: 5 });
  await page.mouse.up();
  expect(await app.route(1)).toEqual([1]);
  await page.mouse.click(300, 100);
  expect(await page.evaluate(() => lab.clicks)).toEqual(['b']);
});

test.describe('with a finger', () => {
  test.use({ hasTouch: true });

  test('a swipe up scrolls the page', async ({ app, page }) => {
    await app.show({ slides: RGB, ...BY_HAND });
    const touch = await finger(page);
    await touch.drag([300, 250], [10, -200]);
    await touch.lift();
    await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(50);
    expect(await app.events('dissolveStart')).toEqual([]);
  });

  test('a swipe from a link changes the slide and opens nothing', async ({ app, page }) => {
    await app.show(LINKS);
    const touch = await finger(page);
    await touch.drag([200, 100], [200, 10]);
    await touch.lift();
    expect(await app.until('dissolveEnd')).toMatchObject([{ to: 2, cause: 'swipe' }]);
    expect(await page.evaluate(() => lab.clicks)).toEqual([]);
    await app.expectHolds();
  });

  test('a sliding picture follows, and sets off from where it was let go', async ({
    app,
    page,
  }) => {
    await app.show({ slides: RGB, effect: 'slide', interval: 1e6, transitionDuration: 1e6 });
    await app.page
      .locator('[data-state=hidden] img')
      .evaluate((image: HTMLImageElement) => image.decode());
    const touch = await finger(page);
    await touch.drag([500, 100], [-160, 0]);
    await app.expectHolds('drag');
    await app.painted();
    const expectSplit = (frame) => {
      expectColour(frame.at(0.73, 0.4), [255, 0, 0]);
      expectColour(frame.at(0.77, 0.4), [0, 255, 0]);
    };
    expectSplit(await app.frame());
    await touch.lift();
    await app.until('dissolveStart');
    expectSplit(await app.frameAt(0));
  });

  test('a drag that is taken back leaves the show going forward', async ({ app, page }) => {
    await app.show({ slides: RGB, effect: 'slide', ...BY_HAND });
    const touch = await finger(page);
    await touch.drag([100, 100], [200, 0]);
    let x = 300;
    await expect
      .poll(async () => (await touch.move(x++, 100), (await app.frame()).at(0.1, 0.4)[2]))
      .toBeGreaterThan(250);
    await touch.move(115, 100);
    await touch.lift();
    await app.expectHolds();
    await app.set({ interval: 0 });
    expect(await app.until('dissolveEnd')).toMatchObject([{ from: 0, to: 1, cause: 'timer' }]);
  });
});

test('a click on the picture and then Tab pauses it', async ({ app, page }) => {
  await app.show({ slides: RGB, ...BY_HAND, pauseOnHover: false });
  await page.mouse.click(300, 100);
  await page.keyboard.press('Tab');
  await app.expectHolds('paused');
});

for (const template of [undefined, 'ngSrc']) {
  test(`an only slide that moves has a pause button (${template ?? 'picture'})`, async ({
    app,
    page,
  }) => {
    await app.show({ slides: [WHITE], template, kenBurns: true, interval: 1e6, indicators: true });
    await expect.poll(() => app.running()).toBe(1);
    await expect(page.locator('dissolve-slideshow button')).toHaveCount(1);
    await page.getByRole('button', { name: 'Pause slideshow' }).click();
    await expect.poll(() => app.running()).toBe(0);
  });
}

test('an arrow in a focused scroller scrolls it', async ({ app, page }) => {
  await app.show({ slides: ['a'.repeat(40), 'b'], template: 'scroller', ...BY_HAND });
  const scroller = page.locator(`${SHOWN} .scroller`);
  await scroller.press('ArrowRight');
  await expect.poll(() => scroller.evaluate(({ scrollLeft }) => scrollLeft)).toBeGreaterThan(0);
  expect(await app.events('dissolveStart')).toEqual([]);
});

test('a mouse drag across text selects it, and one beside the text swipes', async ({
  app,
  page,
}) => {
  await app.show({ slides: ['abc', 'def'], template: 'text', ...BY_HAND });
  const drag = async (from, to) => {
    await page.mouse.move(from, 100);
    await page.mouse.down();
    await page.mouse.move(to, 100, { steps: 5 });
    await page.mouse.up();
  };
  await drag(10, 240);
  expect(await page.evaluate(() => `${getSelection()}`)).toBe('ab');
  expect(await app.events('dissolveStart')).toEqual([]);
  await drag(600, 400);
  expect(await app.route(1)).toEqual([1]);
});

for (const effect of ['cross', 'sequence']) {
  test(`a CSS entrance starts as its slide comes in (${effect})`, async ({ app, page }) => {
    const slides = [{ text: 'a' }, { text: 'b', class: 'enters' }];
    await app.mount();
    await page.addStyleTag({
      content: '.enters { animation: in 1000s } @keyframes in { from { color: red } }',
    });
    await app.show({ slides, template: 'tile', effect, interval: 1e6, transitionDuration: 1e5 });
    const time = () =>
      page.locator('.enters').evaluate((one) => one.getAnimations()[0].currentTime as number);
    await app.painted(20);
    expect(await time()).toBeLessThan(50);
    await app.call('next');
    await app.until('dissolveStart');
    const start = await time();
    expect(start < -9e4).toBe(effect === 'sequence');
    await expect.poll(time).toBeGreaterThan(start + 100);
  });
}
