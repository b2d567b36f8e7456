// The viewer beside its ordinary path.
import { BLUE, expect, finger, GREEN, holdReplies, RED, SHOWN, test, WHITE } from './support/lab';
import { counter, dialog, expectClosed, gallery, item, many, open, SLIDES } from './support/viewer';

test.use({ hasTouch: true });

const button = (page, name) => page.getByRole('button', { name, exact: true });
const isMarked = (page) => page.evaluate(() => !!history.state?.dissolveViewer);
async function expectPageFree(page) {
  await expect(page.locator('dialog')).toHaveCount(0);
  await expect.poll(() => isMarked(page)).toBe(false);
  expect(
    await page.evaluate(() => [document.body.getAttribute('style'), history.scrollRestoration]),
  ).toEqual([null, 'auto']);
}
/** Comes to the gallery from another page, under a router that leaves scroll restoration to the browser. */
async function arrive(app, inputs = {}) {
  await app.open('client/empty');
  await app.page.evaluate(() => lab.go('client/gallery'));
  await app.set({ slides: SLIDES, ...inputs });
}
/** The viewer's code is the only script that is fetched late. */
const LAZY = '**/chunk-*.js';

test.describe('it gives back what it has borrowed', () => {
  for (const [name, twice] of Object.entries({
    'closed and opened at once': () => (lab.first.close(), lab.view({ index: 1 })),
    'opened over another': () => lab.view({ index: 1 }),
  })) {
    test(`after two viewers: ${name}`, async ({ app, page }) => {
      await arrive(app);
      await page.evaluate(() => void (lab.first = lab.view({})));
      await expect(counter(page)).toHaveText('1 / 3');
      await page.evaluate(`void (${twice})()`);
      await expect(counter(page)).toHaveText(['2 / 3']);
      await page.keyboard.press('Escape');
      await expectPageFree(page);
      await page.goBack();
      await expect(page).toHaveURL(/empty/);
    });
  }

  test('a double click on a button that calls open() gives one viewer', async ({ app, page }) => {
    await gallery(app);
    await page.evaluate(() => void [lab.view({}), lab.view({})]);
    await app.expectSeen([255, 0, 0]);
    await expect(page.locator('dialog')).toHaveCount(1);
  });

  test('after a link and Back, later pages restore their scroll, and a jump leaves Forward working', async ({
    app,
    page,
  }) => {
    await arrive(app, { buttons: true });
    await open(app);
    await page.getByRole('link', { name: 'Away' }).click();
    await expect(page.locator('dialog')).toHaveCount(0);
    for (const steps of [-2, -1]) {
      await page.evaluate((steps) => history.go(steps), steps);
      await expect(page.getByRole('heading')).toBeVisible();
      await expectPageFree(page);
      await page.evaluate(() => history.forward());
      await expect.poll(() => page.evaluate(() => lab.router.url)).toBe('/client/empty');
      await expect(page).toHaveURL(/empty/);
    }
  });

  test('under platform navigation, Esc closes it and no more', async ({ app, page }) => {
    await gallery(app, {}, '?platform-navigation');
    await page.evaluate(
      () => (scrollTo(0, 30), lab.router.events.subscribe((event) => lab.events.push(`${event}`))),
    );
    await open(app);
    await page.keyboard.press('Escape');
    await expectClosed(page);
    expect(await page.evaluate(() => [scrollY, lab.events])).toEqual([30, []]);
  });

  test('under hash routing, it does not open over a page that came while its code loaded', async ({
    app,
    page,
  }) => {
    await app.open('client/empty?hash-routing#/client/gallery');
    await app.set({ slides: SLIDES });
    const release = await holdReplies(page, LAZY);
    await page.evaluate(
      () => (lab.view({}).closed.subscribe(() => (lab.closed = true)), lab.leave()),
    );
    release();
    await page.waitForFunction(() => lab.closed);
    await expect(page.locator('dialog')).toHaveCount(0);
  });

  test("the body's own overflow-x is kept", async ({ app, page }) => {
    await gallery(app);
    await page.evaluate(() => (document.body.style.overflowX = 'clip'));
    await open(app);
    await page.keyboard.press('Escape');
    await expectClosed(page);
    expect(await page.evaluate(() => document.body.style.cssText)).toBe('overflow-x: clip;');
  });

  test('after a zoom and a turn of the phone, the page is where it was', async ({ app, page }) => {
    await page.setViewportSize({ width: 360, height: 640 });
    await gallery(app, { slides: many(3), itemStyle: { width: '100%', height: '220px' } });
    await open(app, 2);
    const before = await page.evaluate(() => scrollY);
    await button(page, 'Zoom in').tap();
    await page.setViewportSize({ width: 640, height: 360 });
    await app.painted();
    await page.keyboard.press('Escape');
    await expectClosed(page);
    await app.painted();
    expect(await page.evaluate(() => scrollY)).toBe(before);
  });
});

test.describe('a gesture belongs to where it began', () => {
  const countClicks = (page) =>
    page.evaluate(() =>
      document.querySelector('main')!.addEventListener('click', () => lab.events.push('click')),
    );

  for (const [name, x, y] of [
    ['Close', 610, 30],
    ['the black beside the picture', 100, 280],
  ] as const) {
    test(`the second tap of a double tap on ${name} reaches nothing`, async ({ app, page }) => {
      await gallery(app, { slides: [{ src: `${RED}?size=300x300`, thumbnail: RED }] });
      await open(app);
      await countClicks(page);
      // The times are the events' own, so a busy machine cannot stretch the double tap.
      const session = await page.context().newCDPSession(page);
      const timestamp = Date.now() / 1000;
      for (const [type, after] of [
        ['mousePressed', 0],
        ['mouseReleased', 0.05],
      ] as const)
        await session.send('Input.dispatchMouseEvent', {
          type,
          x,
          y,
          button: 'left',
          clickCount: 1,
          timestamp: timestamp + after,
        });
      await page.waitForFunction(() => !document.querySelector('dialog:not([data-phase=closing])'));
      for (const [type, touchPoints, after] of [
        ['touchStart', [{ x, y }], 0.2],
        ['touchEnd', [], 0.25],
      ] as any)
        await session.send('Input.dispatchTouchEvent', {
          type,
          touchPoints,
          timestamp: timestamp + after,
        });
      await expectClosed(page);
      expect(await app.events()).toEqual([]);
    });
  }

  test('a tap just after Esc does reach the page', async ({ app, page }) => {
    await gallery(app);
    await open(app);
    await countClicks(page);
    await page.keyboard.press('Escape');
    await page.touchscreen.tap(500, 280);
    await expect.poll(() => app.events()).toEqual(['click']);
  });

  for (const where of ['the viewer', 'a zoomable slideshow']) {
    test(`a page that has been pinched can be unzoomed over ${where}`, async ({ app, page }) => {
      await gallery(app, { fromShow: where !== 'the viewer', zoomable: true });
      await page.addStyleTag({
        content: 'dissolve-slideshow { position: fixed; inset: 0; width: 100% !important }',
      });
      const session = await page.context().newCDPSession(page);
      await session.send('Emulation.setDeviceMetricsOverride', {
        width: 640,
        height: 360,
        deviceScaleFactor: 1,
        mobile: true,
      });
      await session.send('Emulation.setPageScaleFactor', { pageScaleFactor: 2.2 });
      if (where === 'the viewer') await page.evaluate(() => lab.viewing.set(0));
      await expect(page.locator('[data-zoomable]')).toBeVisible();
      await app.painted(10);
      const touch = await finger(page);
      await touch.pinch([140, 80], 240, 200, 160, 120, 80, 40, 20);
      await touch.lift();
      await expect.poll(() => page.evaluate(() => visualViewport!.scale)).toBeLessThan(1.1);
      await expect(page.locator('[data-zoomable]')).toBeVisible();
    });
  }

  test('a press that is let go on a button does not stick', async ({ app, page }) => {
    await gallery(app);
    await open(app);
    const { x, y } = (await button(page, 'Next slide').boundingBox())!;
    await page.mouse.move(x - 3, y + 22);
    await page.mouse.down();
    await page.mouse.move(x + 4, y + 22);
    await page.mouse.up();
    await page.mouse.move(x - 20, y + 120, { steps: 2 });
    await expect(page.locator('.dissolve-viewer-stage')).toHaveCSS('transform', 'none', {
      timeout: 1,
    });
  });

  test('a press beside a broken picture closes it', async ({ app, page }) => {
    await gallery(app, { slides: [{ src: `${RED}?fault=404`, thumbnail: RED }] });
    await open(app);
    await page.getByRole('alert').click();
    await expect(page.locator('dialog')).toHaveAttribute('data-phase', 'open');
    await page.mouse.click(100, 280);
    await expectClosed(page);
  });

  for (const css of ['transform: scale(.5); transform-origin: 0 0', 'zoom: .5']) {
    test(`the point under the pointer stays there under ${css}`, async ({ app, page }) => {
      await app.show({
        slides: [`${WHITE}?mark=0.75,0.5`],
        zoomable: true,
        controls: false,
        style: { width: '640px' },
      });
      await page.addStyleTag({ content: `lab-slideshow { display: block; ${css} }` });
      await page.mouse.dblclick(240, 90);
      await expect.poll(() => page.evaluate(() => lab.zoom().scale())).toBe(2.5);
      await expect.poll(() => app.running()).toBe(0);
      expect((await app.frame()).mark()?.x).toBeCloseTo(240, -0.5);
      await page.mouse.down();
      await page.mouse.move(200, 90, { steps: 4 });
      await app.painted();
      expect((await app.frame()).mark()?.x).toBeCloseTo(200, -0.5);
    });
  }
});

test.describe('what the app puts in is ordinary content', () => {
  test('buttons read their item from the first render, and their words fit a phone', async ({
    app,
    page,
  }) => {
    await page.setViewportSize({ width: 360, height: 640 });
    await gallery(app, { buttons: 'many' });
    await open(app, 1);
    await expect(page.getByRole('link', { name: 'Save' })).toHaveAttribute('href', GREEN);
    for (const name of ['Share this picture', 'Add to an album', 'Zoom in', 'Close']) {
      await expect(button(page, name)).toBeInViewport({ ratio: 1 });
      expect(
        await button(page, name).evaluate((one) => [
          one.offsetHeight,
          one.scrollWidth > one.clientWidth,
        ]),
      ).toEqual([44, false]);
    }
  });

  test('a popover, a CDK menu and a file picker work, and close alone', async ({ app, page }) => {
    await gallery(app, { buttons: 'many' });
    await open(app);
    await button(page, 'Share this picture').click();
    expect((await button(page, 'Copy its address').boundingBox())!.width).toBeGreaterThan(80);
    await page.keyboard.press('Escape');
    await expect(button(page, 'Copy its address')).toBeHidden();
    await button(page, 'Add to an album').click();
    await expect(page.getByRole('menuitem')).toBeFocused();
    await page.keyboard.press('Escape');
    await expect(page.getByRole('menuitem')).toHaveCount(0);
    await button(page, 'Add to an album').click();
    await page.getByRole('menuitem').click();
    expect(await app.events()).toEqual(['added']);
    await page.locator('input').dispatchEvent('cancel', { bubbles: true });
    await app.painted();
    await expect(page.locator('dialog')).toHaveAttribute('data-phase', 'open');
  });

  test('a long caption leaves the picture free, and scrolls by finger', async ({ app, page }) => {
    await page.setViewportSize({ width: 360, height: 640 });
    await gallery(app, { slides: [{ ...SLIDES[0], caption: 'Many words '.repeat(110) }] });
    await open(app);
    const caption = page.locator('.dissolve-viewer-caption');
    await expect(caption).toHaveAttribute('tabindex', '0');
    expect((await caption.boundingBox())!.y).toBeGreaterThan(420);
    const touch = await finger(page);
    await touch.drag([180, 600], [0, -100]);
    await touch.lift();
    await expect.poll(() => caption.evaluate(({ scrollTop }) => scrollTop)).toBeGreaterThan(20);
  });
});

test('a picture that the visitor has asked for is waited for beyond loadTimeout', async ({
  app,
  page,
}) => {
  await page.clock.install();
  const release = await holdReplies(page, `**${BLUE}`);
  await gallery(app, { slides: [{ src: BLUE, thumbnail: RED }] });
  await open(app);
  await page.clock.fastForward(14_000);
  await app.painted();
  release();
  await app.expectSeen([0, 0, 255]);
});

test("a slide's sizes, which are for its place in the page, do not choose the viewer's file", async ({
  app,
  page,
}) => {
  const srcset = `${RED}?size=320x180 320w, ${BLUE} 640w`;
  await gallery(app, { slides: [{ src: RED, thumbnail: GREEN, srcset, sizes: '300px' }] });
  await open(app);
  await expect
    .poll(() =>
      page.locator(`dialog ${SHOWN} > picture img`).evaluate((img: any) => img.currentSrc),
    )
    .toContain(BLUE);
});

test('the picture that it opens on is downscaled too', async ({ app, page }) => {
  await gallery(
    app,
    { slides: [{ src: `${BLUE}?size=3200x1800`, thumbnail: RED }] },
    '?with=downscaling',
  );
  await open(app);
  await expect(page.locator(`dialog ${SHOWN} > picture img`)).toHaveJSProperty('naturalWidth', 640);
});

test('a list that is reversed in place opens the picture that was pressed', async ({
  app,
  page,
}) => {
  await gallery(app);
  await page.evaluate((slides) => (lab.set({ slides }), slides.reverse(), lab.set({})), SLIDES);
  await open(app);
  await app.expectSeen([0, 0, 255]);
});

test("a button's press that sets hydration off opens it", async ({ app, page }) => {
  await app.open('server/deferred-gallery');
  await button(page, 'Whole').click();
  await expect(counter(page)).toHaveText('2 / 2');
});

test('when its code cannot be fetched, the app is told, and a link is followed', async ({
  app,
  page,
}) => {
  await gallery(app, { asButton: true });
  await page.route(LAZY, (route) => route.abort());
  await button(page, 'Open').click();
  await expect.poll(async () => (await app.events()).length).toBe(1);
  await expect(dialog(page)).toHaveCount(0);
  await item(page, 1).click();
  await expect(page).toHaveURL(GREEN);
  expect(app.errors.splice(0)).not.toEqual([]);
});
