// The app's CSS wins, and its layout is respected.
import { toFrame } from '../../scripts/frames.mjs';
import {
  BY_HAND,
  expect,
  expectColour,
  expectSteadyBrightness,
  QUICK,
  record,
  RED,
  RGB,
  SHOWN,
  test,
  WHITE,
} from '../support/lab';

/** As Tailwind 4 lays its rules out, ahead of any component's. */
const FRAMEWORK = `@layer base, utilities;
  @layer base { img { display: block; height: auto; max-width: 100% } }
  @layer utilities {
    .hidden { display: none } .block { display: block } .flex { display: flex } .half { width: 50% }
    .absolute { position: absolute } .contain { object-fit: contain } .low { height: 100px }
    .no-touch { pointer-events: none; touch-action: none }
  }`;

async function underFramework(app, css = FRAMEWORK) {
  await app.open('client/setting');
  await app.page.evaluate((css) => {
    document.head.prepend(Object.assign(document.createElement('style'), { textContent: css }));
  }, css);
}

const sizeOf = (locator) => locator.evaluate((one) => [one.offsetWidth, one.offsetHeight]);

for (const part of ['slideshow', 'carousel', 'kenBurns']) {
  test(`layered classes win on the ${part}`, async ({ app, page }) => {
    await underFramework(app);
    for (const [name, property, value] of [
      ['hidden', 'display', 'none'],
      ['half', 'width', '320px'],
      ['absolute', 'position', 'absolute'],
      ['contain', 'object-fit', 'contain'],
      ['low', 'height', '100px'],
      ['no-touch', 'touch-action', 'none'],
    ]) {
      await app.place({ part: 'none' });
      await app.place({ part, class: name, kenBurns: false });
      await expect(page.locator('#part')).toHaveCSS(property, value);
    }
  });

  for (const reset of [FRAMEWORK, 'img { height: auto; max-width: 100%; }']) {
    test(`a reset leaves the ${part} covered (${reset === FRAMEWORK ? 'layered' : 'plain'})`, async ({
      app,
    }) => {
      await underFramework(app, reset);
      await app.place({ part, slides: [`${WHITE}?size=900x100`] });
      for (const y of [0, 1]) await app.expectSeen([255, 255, 255], [0.5, y]);
    });
  }
}

test('the slideshow keeps its layout under any display, and its content takes classes', async ({
  app,
  page,
}) => {
  await underFramework(app);
  for (const name of ['block', 'flex']) {
    await app.place({ part: 'slideshow', class: `${name} no-touch` });
    await expect(page.locator('#part')).toHaveCSS('display', name);
    await expect(page.locator('#over')).toHaveCSS('pointer-events', 'none');
    for (const selector of ['#part', SHOWN])
      expect(await sizeOf(page.locator(selector))).toEqual([640, 360]);
  }
});

for (const part of ['slideshow', 'carousel']) {
  test(`the ${part} takes the room there is in a dialog, before its picture has loaded`, async ({
    app,
    page,
  }) => {
    await app.place({ part, within: 'dialog', slides: [`${RED}?delay=1000`] });
    const size = await sizeOf(page.locator('#part'));
    expect(size[0]).toBeGreaterThan(500);
    await app.expectSeen([255, 0, 0]);
    expect(await sizeOf(page.locator('#part'))).toEqual(size);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(640);
  });

  test(`the ${part} has a width in any box that is as wide as its content`, async ({
    app,
    page,
  }) => {
    for (const parent of [
      'float: left',
      'display: inline-flex',
      'position: fixed',
      'display: table',
    ]) {
      await app.place({ part, parent });
      expect(await sizeOf(page.locator('#part')), parent).toEqual([640, 360]);
    }
  });

  test(`the ${part} prints its slide, and no button`, async ({ app, page }) => {
    await app.place({ part, ...BY_HAND });
    await expect(page.locator('#part :is(button, input):visible')).not.toHaveCount(0);
    await page.emulateMedia({ media: 'print' });
    await expect(page.locator('#part :is(button, input, svg):visible')).toHaveCount(0);
  });
}

test('a print in the middle of a fade has one slide', async ({ app, page }) => {
  await app.show({ slides: RGB, interval: 0, transitionDuration: 1e6 });
  await app.until('dissolveStart');
  await page.emulateMedia({ media: 'print' });
  await app.expectSeen([0, 255, 0]);
});

test('the height animates between template slides', async ({ app, page }) => {
  const slides = [80, 300].map((height) => ({ style: { height: `${height}px` } }));
  await app.show({
    slides,
    template: 'tile',
    controls: false,
    interval: 1e6,
    transitionDuration: 1e5,
    easing: 'linear',
  });
  for (const [turn, heights] of [
    [80, 135, 245],
    [300, 245, 135],
  ].entries()) {
    await app.call('next');
    await app.until('dissolveStart', turn + 1);
    for (const [at, share] of [0, 0.25, 0.75].entries()) {
      await app.frameAt(share);
      expect((await sizeOf(page.locator('dissolve-slideshow')))[1]).toBe(heights[at]);
    }
    await page.evaluate(() => document.getAnimations().forEach((animation) => animation.finish()));
    await app.until('dissolveEnd', turn + 1);
  }
});

test('a move inside a link is framed again when the window changes', async ({ app, page }) => {
  await app.place({ part: 'kenBurns', slides: [WHITE], kenBurns: { duration: 1e6 } });
  await expect.poll(() => app.running()).toBe(1);
  await page.setViewportSize({ width: 1100, height: 700 });
  await app.painted();
  expect((await app.frame()).darkest()).toBeGreaterThanOrEqual(250);
});

test('the box stays covered while the picture for a turned phone loads', async ({ app, page }) => {
  await app.place({
    part: 'kenBurns',
    slides: [WHITE],
    portrait: `${WHITE}?fault=hang`,
    kenBurns: { duration: 1e6 },
  });
  await expect.poll(() => app.running()).toBe(1);
  const requested = page.waitForRequest(/hang/);
  await page.setViewportSize({ width: 360, height: 640 });
  await requested;
  await page.setViewportSize({ width: 360, height: 700 });
  await app.painted();
  expect((await app.frame()).darkest()).toBeGreaterThanOrEqual(250);
});

for (const [way, turn] of Object.entries({
  attribute: () => void (document.documentElement.dir = 'rtl'),
  CSS: () => void (document.body.style.direction = 'rtl'),
})) {
  test(`the carousel runs from right to left, set by ${way}`, async ({ app, page }) => {
    await app.open('client/setting');
    await page.evaluate(turn);
    await app.place({ part: 'carousel' });
    await app.frameAt(700 / 2400);
    await app.expectSeen([255, 0, 0], [0.9, 0.3]);
    await app.expectSeen([0, 255, 0], [0.1, 0.3]);
    await app.frameAt(0.8);
    for (const x of [0, 1]) await app.expectSeen([0, 0, 255], [x, 0.3]);
  });

  test(`the arrows and the progress are mirrored, set by ${way}`, async ({ app, page }) => {
    await app.show({ slides: [WHITE, `${WHITE}?2`], ...BY_HAND, indicators: true });
    const look = (name) => page.getByRole('button', { name }).screenshot();
    const pointsLeft = await look('Previous slide');
    await page.evaluate(turn);
    await app.call('pause');
    const [before, after] = await Promise.all([pointsLeft, await look('Next slide')].map(toFrame));
    for (const x of [0.43, 0.57]) expectColour(after.at(x, 0.5), before.at(x, 0.5));
    const origin = () =>
      page
        .locator('[aria-current]')
        .evaluate((dot) => parseFloat(getComputedStyle(dot, '::after').transformOrigin));
    await expect.poll(origin).toBeGreaterThan(20);
  });
}

test.describe('in a shadow root', () => {
  for (const part of ['slideshow', 'carousel', 'kenBurns']) {
    test(`the ${part} fills its box, and a layered class wins`, async ({ app, page }) => {
      await app.place({ part, within: 'shadow', slides: [`${WHITE}?size=90x90`], kenBurns: false });
      await app.expectSeen([255, 255, 255], [0.99, 0.99]);
      await app.place({ class: 'half', slides: [WHITE] });
      await expect(page.locator('#part')).toHaveCSS('width', '320px');
    });
  }

  test("the services' fades take their duration", async ({ app, page }) => {
    await app.place({ part: 'services', within: 'shadow' });
    await page.evaluate(([slides, times]) => void lab.cross.animate(slides, times), [RGB, QUICK]);
    await page.locator('.da-fade-out').waitFor();
    const frames = await record(page, async () => {
      for (const fade of ['.da-fade-in', '.da-fade-out']) await page.locator(fade).waitFor();
    });
    expectSteadyBrightness(frames);
    await page.evaluate(() => void lab.cross.animate(undefined, { transitionDuration: 70_000 }));
    await expect(page.locator('.da-for-70000[class*=da-fade]')).toHaveCSS(
      'animation-duration',
      '70s',
    );
  });
});
