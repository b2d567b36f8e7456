import {
  BY_HAND,
  expect,
  finger,
  GREEN,
  holdReplies,
  record,
  SHOWN,
  test,
  WHITE,
} from '../support/lab';

test.use({ hasTouch: true });

/** Its mark lies at 192, 144 of the box. */
const MARKED = `${WHITE}?mark=0.3,0.4`;
const LARGE = `${WHITE}?size=5120x2880&mark=0.3,0.4,128`;
const ZOOMABLE = {
  slides: [MARKED, GREEN],
  zoomable: true,
  ...BY_HAND,
  controls: false,
  pauseOnHover: false,
};

const scaleOf = (page) => page.evaluate(() => lab.zoom().scale());
async function expectRest(app, scale) {
  await expect.poll(() => scaleOf(app.page)).toBeCloseTo(scale, 2);
  await expect.poll(() => app.running()).toBe(0);
}
async function expectMark(app, [x, y], slack = 1.5) {
  await expect(async () => {
    const mark = (await app.frame()).mark();
    expect(Math.hypot(mark.x - x, mark.y - y), JSON.stringify(mark)).toBeLessThan(slack);
  }).toPass({ timeout: 10_000 });
}

test('a pinch keeps the point under the fingers, holds the slideshow, and springs back from its limit', async ({
  app,
  page,
}) => {
  await app.show(ZOOMABLE);
  const touch = await finger(page);
  await touch.pinch([192, 144], 60, 90, 120);
  await expect.poll(() => scaleOf(page)).toBeCloseTo(2);
  await expectMark(app, [192, 144]);
  await touch.moveAll([42, 144], [342, 144]);
  await expect.poll(() => scaleOf(page)).toBeGreaterThan(4);
  await touch.lift();
  await expectRest(app, 4);
  await expectMark(app, [192, 144]);
  await app.expectHolds('drag');
  expect(await page.evaluate(() => visualViewport!.scale)).toBe(1);
});

test('a fast pinch out and in lands exactly at fit, and swiping works afterwards', async ({
  app,
  page,
}) => {
  await app.show(ZOOMABLE);
  const touch = await finger(page);
  await touch.pinch([300, 200], 80, 300, 50);
  await touch.lift();
  await expectRest(app, 1);
  await expect(page.locator(`${SHOWN} picture`)).toHaveCSS('transform', 'none');
  await app.expectHolds();
  await touch.drag([500, 100], [-200, 0]);
  await touch.lift();
  expect(await app.route(1)).toEqual([1]);
});

test('a double click goes to 2.5 and back, and Ctrl with the wheel zooms about the pointer', async ({
  app,
  page,
}) => {
  await app.show(ZOOMABLE);
  for (const scale of [2.5, 1]) {
    await page.mouse.dblclick(192, 144);
    await expectRest(app, scale);
    await expectMark(app, [192, 144]);
  }
  await page.keyboard.down('Control');
  await page.mouse.wheel(0, -500);
  await expectRest(app, 2);
  await expectMark(app, [192, 144]);
});

test('unzoomed, a finger and a wheel scroll the page as before', async ({ app, page }) => {
  await app.show(ZOOMABLE);
  await page.mouse.move(300, 100);
  await page.mouse.wheel(0, 20);
  await expect.poll(() => page.evaluate(() => scrollY)).toBe(20);
  const touch = await finger(page);
  await touch.drag([300, 250], [0, -150]);
  await touch.lift();
  await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(80);
});

test('the button and the keys zoom and pan, and the arrows change the slide only unzoomed', async ({
  app,
  page,
}) => {
  await app.show({ ...ZOOMABLE, controls: true });
  await page.getByRole('button', { name: 'Zoom in' }).press('Enter');
  await expectRest(app, 2.5);
  await page.keyboard.press('ArrowLeft');
  await expectMark(app, [128, 90], 3);
  for (const [key, scale] of [
    ['+', 3.75],
    ['-', 2.5],
    ['0', 1],
  ] as const) {
    await page.keyboard.press(key);
    await expectRest(app, scale);
  }
  expect(await app.events('dissolveStart')).toEqual([]);
  await page.keyboard.press('ArrowRight');
  await app.expectIndex(1);
});

test('a drag changes the slide only from the edge, and the next slide starts unzoomed', async ({
  app,
  page,
}) => {
  await app.show(ZOOMABLE);
  await page.evaluate(() => lab.zoom().zoomTo(2));
  await expectRest(app, 2);
  const touch = await finger(page);
  for (const turns of [0, 1]) {
    await touch.drag([600, 100], [-550, 0]);
    await touch.lift();
    await expect.poll(() => app.running()).toBe(0);
    await expect.poll(() => app.events('dissolveEnd')).toHaveLength(turns);
    if (!turns) expect((await page.locator(`${SHOWN} img`).boundingBox())!.x).toBeCloseTo(-640);
  }
  await expectRest(app, 1);
  await app.expectHolds();
});

for (const kenBurns of [false, true]) {
  test(`the larger source is fetched only when zoomed, and comes without a shift or a blink (kenBurns ${kenBurns})`, async ({
    app,
    page,
  }) => {
    let asked = 0;
    page.on('request', (request) => (asked += +request.url().includes('5120')));
    const release = await holdReplies(page, '**/*5120*');
    await app.show({ ...ZOOMABLE, kenBurns, slides: [{ src: MARKED, zoomSrc: LARGE }, GREEN] });
    expect(asked).toBe(0);
    await page.evaluate(() => lab.zoom().zoomTo(4, { x: 0.3, y: 0.4 }));
    await expectRest(app, 4);
    const before = await app.frame();
    const frames = await record(page, async () => {
      release();
      await expect(page.locator(`${SHOWN} img`).first()).toHaveCSS('opacity', '0');
    });
    for (const frame of frames) {
      expect(
        Math.hypot(frame.mark().x - before.mark().x, frame.mark().y - before.mark().y),
      ).toBeLessThan(1);
      expect(frame.at(0.9, 0.9)[2]).toBeGreaterThan(250);
    }
    expect((await app.frame()).blur()).toBeLessThan(before.blur() / 2);
    await page.evaluate(() => lab.zoom().zoomTo(100));
    await expectRest(app, 8);
  });
}

test('a resize keeps the zoom, and what is in the middle', async ({ app, page }) => {
  await app.show({ ...ZOOMABLE, slides: [`${WHITE}?mark=0.4,0.45`] });
  await page.evaluate(() => lab.zoom().zoomTo(2));
  await expectMark(app, [192, 144]);
  await page.setViewportSize({ width: 320, height: 360 });
  await expectMark(app, [96, 72]);
  await expectRest(app, 2);
});
