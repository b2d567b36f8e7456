import { BY_HAND, expect, expectColour, finger, RGB, SLIDESHOW_ONLY, test } from '../support/lab';

const LINKS = { slides: ['a', 'b', 'c'], template: 'links', ...BY_HAND };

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

  test(
    'a sliding picture follows, and sets off from where it was let go',
    SLIDESHOW_ONLY,
    async ({ app, page }) => {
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
    },
  );

  test(
    'a drag that is taken back leaves the slideshow going forward',
    SLIDESHOW_ONLY,
    async ({ app, page }) => {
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
    },
  );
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
