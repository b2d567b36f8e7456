import {
  ALSO_WITH_ZONE,
  BLUE,
  expect,
  expectColour,
  finger,
  GREEN,
  holdReplies,
  holdScripts,
  record,
  RED,
  SHOWN,
  test,
  violations,
  WHITE,
} from '../support/lab';
import {
  counter,
  dialog,
  expectClosed,
  gallery,
  item,
  many,
  open,
  SLIDES,
} from '../support/viewer';

test.use({ hasTouch: true });

/** Stops every animation as it is made, so that `frameAt` can step through it. */
const freezeAnimations = (page) =>
  page.evaluate(() => {
    const { animate } = Element.prototype;
    Element.prototype.animate = function (...args) {
      const animation = animate.apply(this, args);
      animation.pause();
      return animation;
    };
  });
/** The width and height of what is red on white. */
function markSize(frame) {
  const { x, y } = frame.mark();
  const isRed = (pixel) => pixel[0] - pixel[1] > 128;
  const count = (length, at) => Array.from({ length }, (_, step) => at(step)).filter(isRed).length;
  return [
    count(640, (step) => frame.at(step / 639, y / 360)),
    count(360, (step) => frame.at(x / 640, step / 359)),
  ];
}

for (const [name, size, inputs] of [
  ['a thumbnail that was cropped to a square on the server', '200x200', {}],
  ['an off-centre object-position', '400x200', { style: { 'object-position': '30% 0' } }],
  ['round corners', '400x200', { style: { 'border-radius': '30px' } }],
  [
    'a round link that clips it',
    '400x200',
    { itemStyle: { 'border-radius': '50%', overflow: 'hidden' } },
  ],
] as const) {
  test(`the first frame is the thumbnail, and no frame is stretched: ${name}`, async ({
    app,
    page,
  }) => {
    await gallery(app, {
      slides: [
        {
          src: `${WHITE}?size=1600x800&mark=0.5,0.5,240`,
          thumbnail: `${WHITE}?size=${size}&mark=0.5,0.5,60`,
        },
      ],
      ...inputs,
    });
    const before = await app.frame();
    await freezeAnimations(page);
    await item(page, 0).click();
    await expect(dialog(page)).toBeVisible();
    await page.addStyleTag({
      content: 'main a { visibility: hidden } .dissolve-viewer-bar { display: none !important }',
    });
    const first = await app.frameAt(0);
    expect(
      Math.hypot(first.mark().x - before.mark().x, first.mark().y - before.mark().y),
    ).toBeLessThan(1);
    for (const x of [37, 43, 90, 137, 143]) {
      for (const y of [57, 63, 157, 163])
        expectColour(first.at(x / 639, y / 359), before.at(x / 639, y / 359));
    }
    for (const share of [0.2, 0.4, 0.99]) {
      const [width, height] = markSize(await app.frameAt(share));
      expect(Math.abs(width - height)).toBeLessThan(3);
    }
  });
}

test('it opens at once on the thumbnail, and the picture dissolves in over that', async ({
  app,
  page,
}) => {
  const release = await holdReplies(page, `**${GREEN}`);
  await gallery(app, { slides: [{ src: GREEN, thumbnail: `${RED}?size=64x36` }] });
  await open(app);
  await app.expectSeen([255, 0, 0]);
  const frames = await record(page, async () => (release(), app.expectSeen([0, 255, 0])));
  const pixels = frames.map((frame) => frame.at(0.5, 0.4));
  expect(pixels.some(([red, green]) => red > 30 && green > 30)).toBe(true);
  expect(pixels.filter(([red, green]) => red + green < 248)).toEqual([]);
});

test('a picture that arrives under a zoom comes without a shift', async ({ app, page }) => {
  const release = await holdReplies(page, '**/*2560*');
  await gallery(app, {
    slides: [
      {
        src: `${WHITE}?size=2560x1440&mark=0.45,0.45,160`,
        thumbnail: '/test/a.png?size=320x180&mark=0.45,0.45,20',
      },
    ],
  });
  await open(app);
  await page.keyboard.press('+');
  await page.keyboard.press('+');
  await page.addStyleTag({ content: '.dissolve-viewer-spinner { display: none }' });
  await expect.poll(() => app.running()).toBe(0);
  const before = (await app.frame()).mark();
  expect(before.x).toBeCloseTo(320 - 32 * 2.25, -0.5);
  const frames = await record(
    page,
    async () => (release(), expect(page.locator('dissolve-viewer-stand-in')).toHaveCount(0)),
  );
  for (const frame of frames)
    expect(Math.hypot(frame.mark().x - before.x, frame.mark().y - before.y)).toBeLessThan(1);
});

for (const [way, close] of Object.entries({
  Esc: (page) => page.keyboard.press('Escape'),
  'its button': (page) => page.getByRole('button', { name: 'Close' }).click(),
  'a press beside the picture': (page) => page.mouse.click(100, 280),
  'a drag down': async (page) => {
    const touch = await finger(page);
    await touch.drag([320, 100], [10, 160]);
    await touch.lift();
  },
  'a pinch in': async (page) => {
    const touch = await finger(page);
    await touch.pinch([320, 180], 200, 150, 80);
    await touch.lift();
  },
  Back: (page) => page.goBack(),
  'the app': (page) => page.evaluate(() => lab.viewing.set(null)),
  'the browser, without asking': (page) =>
    page.evaluate(() => document.querySelector('dialog')!.close()),
})) {
  test(`${way} closes it, and leaves the focus on the last picture's item`, async ({
    app,
    page,
  }) => {
    await gallery(app, {
      slides: SLIDES.map((slide) => ({ ...slide, src: `${slide.src}?size=300x300` })),
    });
    await open(app);
    await page.keyboard.press('ArrowRight');
    await expect(counter(page)).toHaveText('2 / 3');
    await expect.poll(() => page.evaluate(() => lab.viewing())).toBe(1);
    await expect(page.locator('[data-state=leaving]')).toHaveCount(0);
    await close(page);
    await expectClosed(page);
    await expect(item(page, 1)).toBeFocused();
    await expect.poll(() => page.evaluate(() => history.state?.dissolveViewer)).toBe(undefined);
  });
}

for (const way of ['a zoom', 'a pinch in']) {
  test(`closing from ${way} starts where the picture is, and ends on its thumbnail`, async ({
    app,
    page,
  }) => {
    await gallery(app, { style: { width: '160px', height: '90px' } });
    await open(app);
    await expect(page.locator('.dissolve-viewer-caption')).toHaveText('Caption 1');
    const picture = page.locator(`dialog ${SHOWN} > picture > img`);
    const touch = await finger(page);
    await touch.pinch([320, 180], 200, way === 'a zoom' ? 400 : 100);
    await expect
      .poll(async () => (await picture.boundingBox())!.width)
      .toBeCloseTo(way === 'a zoom' ? 1280 : 320);
    const before = (await picture.boundingBox())!;
    await freezeAnimations(page);
    await touch.lift();
    if (way === 'a zoom') await page.keyboard.press('Escape');
    await expect(page.locator('dialog')).toHaveAttribute('data-phase', 'closing');
    for (const [time, box] of [
      [0, before],
      [332.9, (await item(page, 0).locator('img').boundingBox())!],
    ] as const) {
      await page
        .locator('.dissolve-viewer-stage')
        .evaluate(
          (container, time) => container.getAnimations().forEach((one) => (one.currentTime = time)),
          time,
        );
      const seen = (await picture.boundingBox())!;
      for (const key of ['x', 'y', 'width']) expect(seen[key]).toBeCloseTo(box[key], 0);
    }
    await expect(page.locator(`dialog ${SHOWN} > picture`)).toHaveCSS('transform', 'none');
  });
}

test('a short drag springs back, a swipe changes the slide, and a press on the picture does nothing', async ({
  app,
  page,
}) => {
  await gallery(app);
  await open(app);
  const touch = await finger(page);
  await touch.drag([320, 100], [0, 40]);
  await app.painted(15);
  await touch.lift();
  await expect(page.locator('.dissolve-viewer-stage')).toHaveCSS('transform', 'none');
  await page.mouse.click(320, 180);
  await touch.drag([500, 100], [-300, 0]);
  await touch.lift();
  await expect(counter(page)).toHaveText('2 / 3');
  await app.expectSeen([0, 255, 0]);
});

test('Back closes only the viewer: the router hears nothing, and the page does not scroll', async ({
  app,
  page,
}) => {
  await app.open('client/empty');
  await gallery(app);
  await page.evaluate(
    () => (scrollTo(0, 30), lab.router.events.subscribe((event) => lab.events.push(`${event}`))),
  );
  const guards = await page.evaluate(() => lab.guards);
  for (let round = 0; round < 5; round++) {
    await open(app);
    await (round % 2 ? page.keyboard.press('Escape') : page.goBack());
    await expectClosed(page);
  }
  await page.goForward();
  await expect.poll(() => page.evaluate(() => history.state?.dissolveViewer)).toBe(undefined);
  await app.painted(10);
  expect(await page.evaluate(() => [lab.guards, lab.events, scrollY])).toEqual([guards, [], 30]);
  await page.goBack();
  await expect(page).toHaveURL(/empty/);
});

test('a link closes it, and one Back then returns to the page; a reload does no harm', async ({
  app,
  page,
}) => {
  await gallery(app, { buttons: true });
  await open(app, 2);
  await page.getByRole('link', { name: 'Away from 2' }).click();
  await expect(page.locator('dialog')).toHaveCount(0);
  await expect(page).toHaveURL(/empty/);
  expect(await page.evaluate(() => document.body.style.overflow)).toBe('');
  await page.goBack();
  await expect(page.getByRole('heading')).toBeVisible();
  expect(await page.evaluate(() => history.state.dissolveViewer)).toBe(undefined);

  await app.set({ slides: SLIDES });
  await open(app);
  await page.reload();
  await page.waitForFunction(() => (globalThis as any).lab?.stable);
  await app.set({ slides: SLIDES });
  await open(app);
  await page.goBack();
  await expectClosed(page);
});

test('a list that has not come yet opens nothing, and throws nothing', async ({ app, page }) => {
  await gallery(app, { slides: undefined });
  const ends = await page.evaluate(
    () =>
      new Promise((resolve) => {
        const seen: unknown[] = [];
        const ref = lab.view({});
        ref.failed.subscribe((error: unknown) => seen.push(`${error}`));
        ref.closed.subscribe(() => resolve([...seen, 'closed']));
      }),
  );
  expect(ends).toEqual(['closed']);
  await expectClosed(page);
});

test('without history it adds no entry, and viewing opens it once the list has come', async ({
  app,
  page,
}) => {
  await gallery(app, { history: false, slides: [] });
  const length = await page.evaluate(() => (lab.viewing.set(2), history.length));
  await app.set({ slides: SLIDES });
  await expect(counter(page)).toHaveText('3 / 3');
  await page.evaluate(() => lab.viewing.set(1));
  await app.expectSeen([0, 255, 0]);
  expect(await page.evaluate(() => history.length)).toBe(length);
});

for (const share of [0, 0.3]) {
  test(`Esc while it opens reverses it, at ${share} of the way`, async ({ app, page }) => {
    await gallery(app);
    await freezeAnimations(page);
    await item(page, 0).click();
    await expect(dialog(page)).toBeVisible();
    await app.frameAt(share);
    const widths = await page.evaluate(async () => {
      const copy = document.querySelector('.dissolve-viewer-stage > img')!;
      const widths = [copy.getBoundingClientRect().width];
      document.activeElement!.dispatchEvent(
        new KeyboardEvent('keydown', { key: 'Escape', bubbles: true }),
      );
      while ((await new Promise(requestAnimationFrame), copy.isConnected))
        widths.push(copy.getBoundingClientRect().width);
      return widths;
    });
    expect(widths[0]).toBeLessThan(600);
    // The browser's clock is rounded, which can move it by a fraction of a pixel.
    expect(widths.filter((width, at) => width > widths[at - 1] + 1)).toEqual([]);
    await expectClosed(page);
  });
}

test('the list may grow, lose the picture in view, and be emptied; 10,000 take few elements', async ({
  app,
  page,
}) => {
  await gallery(app, { listed: 3 });
  await open(app, 2);
  await app.set({ slides: [...SLIDES, ...many(9997)] });
  await expect(counter(page)).toHaveText('3 / 10000');
  expect(await page.locator('dissolve-viewer *').count()).toBeLessThan(50);
  await app.set({ slides: SLIDES.slice(0, 2) });
  await app.expectSeen([0, 255, 0]);
  await app.set({ slides: [] });
  await expectClosed(page);
});

test('a thumbnail that is scrolled away is brought into view, and one that is gone is done without', async ({
  app,
  page,
}) => {
  await gallery(app, { slides: many(60), listed: 50 });
  await open(app);
  await page.evaluate(() => lab.viewing.set(45));
  await expect(counter(page)).toHaveText('46 / 60');
  await page.keyboard.press('Escape');
  await expectClosed(page);
  await app.painted(10);
  await expect(item(page, 45)).toBeInViewport({ ratio: 0.95 });

  await open(app, 45);
  await page.keyboard.press('End');
  await expect(counter(page)).toHaveText('60 / 60');
  await page.keyboard.press('Escape');
  await expectClosed(page);
});

test('a broken picture gives a message, and the others still work; every string is translated', async ({
  app,
  page,
}) => {
  await gallery(app, { slides: [{ ...SLIDES[0], src: `${RED}?fault=404` }, SLIDES[1]] }, '?german');
  await open(app);
  await expect(page.getByRole('dialog', { name: 'Bilder' }).getByRole('alert')).toHaveText(
    'Kaputt',
  );
  await expect(counter(page)).toHaveText('Nr. 1');
  await page.getByRole('button', { name: 'Next slide' }).click();
  await app.expectSeen([0, 255, 0]);
  await page.getByRole('button', { name: 'Größer' }).click();
  await expect(page.getByRole('button', { name: 'Kleiner' })).toBeVisible();
  await page.getByRole('button', { name: 'Schließen' }).click();
  await expectClosed(page);
});

test("a clip has the browser's controls, and scrubbing it changes no slide", async ({
  app,
  page,
}) => {
  await gallery(
    app,
    { slides: [{ src: '/test/padded.mp4', thumbnail: RED }, SLIDES[2]] },
    '?with=video',
  );
  await open(app);
  await expect(page.locator('video')).toHaveJSProperty('paused', true);
  await page.mouse.move(500, 338);
  await page.mouse.down();
  await page.mouse.move(200, 338, { steps: 6 });
  await page.mouse.up();
  await expect
    .poll(() => page.locator('video').evaluate((clip: any) => clip.currentTime))
    .toBeGreaterThan(1);
  await expect(counter(page)).toHaveText('1 / 2');
});

test('the keyboard alone does everything, from right to left too, and axe passes', async ({
  app,
  page,
}) => {
  await gallery(app);
  await page.evaluate(() => (document.querySelector('main')!.dir = 'rtl'));
  await item(page, 0).press('Enter');
  await expect(dialog(page)).toBeFocused();
  await expect(dialog(page)).toHaveAccessibleDescription('1 of 3, Picture 1, Caption 1');
  await page.keyboard.press('ArrowLeft');
  await expect(page.locator('.dissolve-viewer-caption')).toHaveText('Caption 2');
  expect((await page.getByRole('button', { name: 'Next slide' }).boundingBox())!.x).toBeLessThan(
    50,
  );
  await expect.poll(() => app.running()).toBe(0);
  expect(await violations(page, 'dialog')).toEqual([]);
  for (const key of ['Tab', 'Tab', 'Enter']) await page.keyboard.press(key);
  await expect(page.getByRole('button', { name: 'Zoom out' })).toBeFocused();
  await page.keyboard.press('Shift+Tab');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('button', { name: 'Pause slideshow' })).toBeFocused();
  await page.keyboard.press('PageDown');
  await page.keyboard.press('Escape');
  await expectClosed(page);
  expect(await page.evaluate(() => scrollY)).toBe(0);
});

test('before hydration, and with a modifier key, a link is a link; afterwards it opens', async ({
  app,
  page,
  context,
}) => {
  await holdScripts(page);
  await page.goto('/lab/server/gallery', { waitUntil: 'commit' });
  await item(page, 1).click();
  await expect(page).toHaveURL(GREEN);
  await page.unrouteAll({ behavior: 'ignoreErrors' });
  await app.open('server/gallery');
  const tab = context.waitForEvent('page');
  await item(page, 1).click({ modifiers: ['Control'] });
  await (await tab).close();
  await open(app, 1);
  await app.expectSeen([0, 255, 0]);
});

test.describe('with and without zone.js', ALSO_WITH_ZONE, () => {
  test('it works under a strict CSP', async ({ app, page }) => {
    await app.open('client/gallery?csp');
    await app.set({ slides: SLIDES });
    await open(app, 2);
    await app.expectSeen([0, 0, 255]);
    await page.keyboard.press('+');
    await expect(page.locator('[data-zoomed]')).toHaveCSS('cursor', 'grab');
    await page.keyboard.press('Escape');
    await expectClosed(page);
  });
});

test("its pictures go through the app's features", async ({ app }) => {
  await gallery(
    app,
    { slides: [{ src: `${BLUE}?token`, thumbnail: RED }] },
    '?with=token,placeholders',
  );
  await open(app);
  await app.expectSeen([0, 0, 255]);
});

test('under reduced motion it fades, and nothing moves', async ({ app, page }) => {
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await gallery(app);
  await freezeAnimations(page);
  await item(page, 0).click();
  await expect(page.locator('.dissolve-viewer-stage')).toHaveCSS('opacity', '0');
  await expect(page.locator('.dissolve-viewer-stage')).toHaveCSS('transform', 'none');
});

test('the service opens it out of a slideshow, which is held and follows', async ({
  app,
  page,
}) => {
  await gallery(app, { fromShow: true, listed: 0 });
  await expect(page.locator(SHOWN)).toBeVisible();
  await page.evaluate(() =>
    lab.view({ origin: lab.show() }).closed.subscribe((index) => (lab.last = index)),
  );
  await expect(counter(page)).toHaveText('1 / 3');
  expect(await app.call('holds')).toEqual(['offscreen']);
  await page.keyboard.press('End');
  await expect.poll(() => app.call('currentIndex')).toBe(2);
  await page.keyboard.press('Escape');
  await expect.poll(() => page.evaluate(() => [lab.last, lab.show().holds()])).toEqual([2, []]);
});
