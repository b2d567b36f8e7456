// What is being pressed, dragged or scrolled is not taken away, and what cannot be seen cannot be pressed.
import { BY_HAND, expect, finger, RGB, SHOWN, SLIDESHOW_ONLY, test } from '../support/lab';

test.use({ hasTouch: true });

const SOON = { interval: 0, transitionDuration: 50, pauseOnHover: false };
const box = (inside, style = '') =>
  `<div id="widget" style="height:200px;${style}">${inside}</div>`;

/** Lets the timer run out many times over, and expects that it has brought in nothing. */
async function expectStaying(app) {
  await app.set(SOON);
  await app.painted(30);
  expect(await app.events('dissolveStart')).toEqual([]);
}

for (const device of ['finger', 'mouse']) {
  test(`a ${device} that is down holds the slideshow until it is lifted`, async ({ app, page }) => {
    await app.show({ slides: RGB, ...BY_HAND, pauseOnHover: false });
    const touch = await finger(page);
    if (device === 'finger') await touch.down([300, 100]);
    else await page.mouse.move(300, 100).then(() => page.mouse.down());
    await expectStaying(app);
    await app.expectHolds('drag');
    if (device === 'finger') await touch.lift();
    else await page.mouse.move(300, 900).then(() => page.mouse.up());
    await app.until('dissolveEnd');
  });
}

test('a finger that scrolls something in a slide holds it, though its pointer is cancelled', async ({
  app,
  page,
}) => {
  await app.show({
    slides: [box('<p style="height:900px">', 'overflow:auto'), 'b'],
    template: 'markup',
    ...BY_HAND,
  });
  const touch = await finger(page);
  await touch.drag([300, 180], [0, -120]);
  await expect
    .poll(() => page.locator('#widget').evaluate(({ scrollTop }) => scrollTop))
    .toBeGreaterThan(0);
  await expectStaying(app);
  await touch.lift();
  await app.until('dissolveEnd');
});

test('so does a wheel', async ({ app, page }) => {
  await app.show({
    slides: [box('<p style="height:900px">', 'overflow:auto'), 'b'],
    template: 'markup',
    ...BY_HAND,
    pauseOnHover: false,
  });
  await page.mouse.move(300, 100);
  await page.mouse.wheel(0, 100);
  await expect.poll(() => app.events('held')).toMatchObject([{ reasons: ['drag'] }]);
  await app.expectHolds();
});

for (const [way, attributes] of Object.entries({
  'prevents and stops the press': 'onpointerdown="event.preventDefault(); event.stopPropagation()"',
  'only prevents it': 'onpointerdown="event.preventDefault()"',
  'only stops it': 'onpointerdown="event.stopPropagation()"',
  'captures the pointer': 'onpointerdown="this.setPointerCapture(event.pointerId)"',
  'prevents the mousedown': 'onmousedown="event.preventDefault()"',
})) {
  test(`a widget that ${way} keeps its drag`, async ({ app, page }) => {
    const widget = `<div style="height:200px" ${attributes} onpointerup="lab.dropped = true"></div>`;
    await app.show({ slides: [widget, 'b'], template: 'markup', ...BY_HAND });
    await page.mouse.move(400, 100);
    await page.mouse.down();
    await page.mouse.move(200, 100, { steps: 5 });
    await page.mouse.up();
    await app.painted();
    expect(await page.evaluate(() => lab.dropped)).toBe(true);
    expect(await app.events('dissolveStart')).toEqual([]);
  });
}

test('a widget with touch-action: none keeps a finger', async ({ app, page }) => {
  await app.show({ slides: [box('', 'touch-action:none'), 'b'], template: 'markup', ...BY_HAND });
  const touch = await finger(page);
  await touch.drag([400, 100], [-200, 0]);
  await touch.lift();
  await app.painted();
  expect(await app.events('dissolveStart')).toEqual([]);
});

test(
  'in a sequence, the slide that is still to come cannot be pressed',
  SLIDESHOW_ONLY,
  async ({ app, page }) => {
    await app.show({
      slides: ['a', 'b'],
      template: 'links',
      effect: 'sequence',
      interval: 1e6,
      transitionDuration: 1e6,
    });
    await app.call('next');
    await expect(page.locator(`${SHOWN} a`)).toHaveText('b');
    await page.mouse.click(300, 100);
    expect(await page.evaluate(() => lab.clicks)).toEqual([]);
  },
);
