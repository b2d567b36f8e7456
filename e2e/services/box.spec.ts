import { isBlend, isDipOrGlare } from '../../scripts/frames.mjs';
import {
  ALSO_WITH_ZONE,
  BLUE,
  BY_HAND,
  expect,
  expectColour,
  expectSteadyBrightness,
  GREEN,
  holdReplies,
  holdScripts,
  record,
  RED,
  RGB,
  test,
} from '../support/lab';

const itemsOf = (urls) => urls.map((src, at) => ({ src, text: `Item ${at + 1}` }));
const png = (url) => url.replace('jpg', 'png');
const FRONT = '.da-visible, .da-shown';

async function play(app, markup, options, { query = '', css = '', ...more } = {}) {
  await app.open(`client/tracks${query}`);
  if (css) await app.page.addStyleTag({ content: css });
  await app.page.evaluate(
    ([markup, options, more]) => lab.set({ markup, show: lab.make(options), ...more }),
    [markup, { items: itemsOf(RGB), ...BY_HAND, ...options }, more],
  );
}
async function step(app, method = 'next', ...args) {
  const before = (await app.events('dissolveEnd')).length;
  await app.call(method, ...args);
  await app.until('dissolveEnd', before + 1);
}
const pixelsOf = (frames) => frames.map((frame) => frame.at(0.5, 0.4));
const lengthOfFade = async (app, turn = 0) =>
  (await app.events('dissolveEnd'))[turn].time - (await app.events('dissolveStart'))[turn].time;

for (const [markup, options = {}, more = {}, tags = {}] of [
  ['figure', {}, { kenBurns: true }],
  ['figure', {}, { query: '?csp' }],
  ['figure', { fadeInOverride: 'own-in', fadeOutOverride: 'own-out' }],
  ['figure', { items: itemsOf(RGB.map(png)) }, { css: '.hero { background: #fff }' }],
  ['figure', {}, { css: '.hero > * { transition: all 1s }' }],
  ['ngClass on two plain elements', { items: itemsOf(RGB.map(png)) }],
  ['async, read before the box', {}, {}, ALSO_WITH_ZONE],
  ['the img itself, moving'],
  ["a component's host"],
  ['a picture and a caption', { items: itemsOf(RGB.map(png)) }],
  ['lazy, by ngSrc'],
  ['picture'],
  ['backgrounds', {}, { css: '.hero > * { transition: all 1s }' }],
  ['a shadow root'],
  ['a form', {}, {}, ALSO_WITH_ZONE],
  ['a form', {}, { query: '?csp' }],
] as any) {
  const variant = JSON.stringify({ ...options, ...more, items: options.items && 'png' });
  test(
    `a box waits, then dissolves with no dip and no stale picture: ${markup} ${variant}`,
    tags,
    async ({ app, page }) => {
      await play(app, markup, { transitionDuration: 450, ...options }, more);
      const release = await holdReplies(page, '**/0000ff.*');
      await app.expectSeen([255, 0, 0]);
      const frames = await record(page, async () => {
        await step(app);
        await app.call('next');
        await app.painted(10);
        expect(await app.events('dissolveStart')).toHaveLength(1);
        release();
        await app.until('dissolveEnd', 2);
        await app.painted();
      });
      expectSteadyBrightness(frames);
      // Red only ever wanes, and blue only waxes.
      const pixels = pixelsOf(frames);
      expect(
        pixels.filter(
          ([red, , blue], at) =>
            at && (red > pixels[at - 1][0] + 4 || blue < pixels[at - 1][2] - 4),
        ),
      ).toEqual([]);
      expectColour(pixels.at(-1), [0, 0, 255]);
    },
  );
}

test('goTo shows only the item that was asked for, even in mid-fade, which it speeds up', async ({
  app,
  page,
}) => {
  const items = itemsOf([RED, GREEN, `${GREEN}?3`, `${GREEN}?4`, `${BLUE}?delay=600`]);
  await play(app, 'figure', { items });
  await app.expectSeen([255, 0, 0]);
  const frames = await record(page, () => step(app, 'goTo', 4));
  expect(pixelsOf(frames).filter(([, green]) => green > 6)).toEqual([]);
  await expect(page.locator(FRONT)).toHaveText('Item 5');

  await page.evaluate(() => lab.show().animate(null, { transitionDuration: 1e6 }).goTo(0));
  await app.until('dissolveStart', 2);
  await app.call('goTo', 2);
  expect((await app.until('dissolveStart', 3)).map(({ to }) => to)).toEqual([4, 0, 2]);
});

for (const [markup, fault, reason] of [
  ['figure', '404', 'error'],
  ['backgrounds', '404', 'error'],
  ['figure', 'hang', 'timeout'],
]) {
  test(`a picture that fails is a slideError, and is passed over: ${markup}, ${fault}`, async ({
    app,
    page,
  }) => {
    const items = itemsOf([RED, `${GREEN}?fault=${fault}`, BLUE]);
    await play(app, markup, { items, interval: 500, transitionDuration: 300, loadTimeout: 1500 });
    await app.expectSeen([255, 0, 0]);
    const frames = await record(page, async () => expect(await app.route(2)).toEqual([2, 0]));
    expect(pixelsOf(frames).filter(isDipOrGlare)).toEqual([]);
    expect((await app.events('slideError'))[0]).toMatchObject({
      index: 1,
      slide: items[1],
      reason,
    });
  });
}

test('an only picture that is broken is tried again, and fades in once it loads', async ({
  app,
  page,
}) => {
  await page.route(`**${GREEN}`, (route) => route.abort());
  await play(app, 'figure', { items: itemsOf([GREEN]) });
  await app.until('slideError', 2);
  await page.unroute(`**${GREEN}`);
  await app.expectSeen([0, 255, 0]);
});

test('scrolling inside a track holds it for a moment', async ({ app, page }) => {
  await play(
    app,
    'figure',
    {},
    {
      css: 'figcaption { height: 100px; overflow: auto } figcaption a { display: block; height: 900px }',
    },
  );
  await app.expectSeen([255, 0, 0]);
  await page.locator(FRONT).locator('figcaption').hover();
  await page.mouse.wheel(0, 100);
  expect(await app.until('held')).toMatchObject([{ reasons: ['drag'] }]);
  await app.until('resumed');
});

test('a first picture that is broken shows no icon, and the next comes at once', async ({
  app,
  page,
}) => {
  await play(app, 'figure', { items: itemsOf([`${RED}?fault=404`, `${GREEN}?delay=800`]) });
  await app.until('slideError');
  await expect(page.locator('.da-track-a img')).toBeHidden();
  expect(await app.route(1)).toEqual([1]);
  await app.expectSeen([0, 255, 0]);
  await page.evaluate((items) => lab.show().animate(items), itemsOf([BLUE]));
  await app.expectSeen([0, 0, 255]);
});

test('a late first picture loads alone, fades in, and only then starts its interval', async ({
  app,
  page,
}) => {
  const release = await holdReplies(page, `**${RED}`);
  const asked: string[] = [];
  page.on('request', (request) => asked.push(request.url()));
  await play(app, 'figure', { interval: 100, transitionDuration: 1e5 });
  await expect(page.getByRole('link', { name: 'Item 1' })).toBeVisible();
  await app.painted(20);
  expect(asked.filter((url) => url.includes(GREEN))).toEqual([]);
  expect(await app.events('dissolveStart')).toEqual([]);
  const frames = await record(page, async () => (release(), app.until('dissolveStart')));
  expect(pixelsOf(frames).some(([red]) => red > 20 && red < 235)).toBe(true);
});

test('a sequence fetches its backgrounds during the interval, and waits for them', async ({
  app,
  page,
}) => {
  const release = await holdReplies(page, `**${GREEN}`);
  const asked = page.waitForRequest(`**${GREEN}`);
  await play(app, 'backgrounds', { sequence: true });
  await page.addStyleTag({ path: 'projects/dissolve-lib/css/styles.css' });
  await asked;
  await app.call('next');
  await app.painted(20);
  await app.expectSeen([255, 0, 0]);
  const frames = await record(page, async () => (release(), app.until('dissolveEnd')));
  expect(pixelsOf(frames).filter(isBlend)).toEqual([]);
  expect(pixelsOf(frames).some(([, green]) => green > 20 && green < 235)).toBe(true);
  await expect(page.locator('.da-hidden')).toHaveCSS('display', 'block');
});

for (const [name, css, ink, paper] of [
  ['no background', '', 255, 0],
  ["the box's own background", '.texts { color: #000; background: #fff }', 0, 255],
] as const) {
  test(`texts of different heights dissolve, and the height animates, on ${name}`, async ({
    app,
    page,
  }) => {
    const items = [{ text: '█ █' }, { text: '██\n█\n█' }];
    await play(app, 'text', { items, transitionDuration: 1e6 }, { css });
    const below = async () => (await page.locator('#below').boundingBox())!.y;
    const top = await below();
    // There and back, since the incoming track is the lower one and then the upper.
    for (const [turn, from, to] of [
      [1, top, top + 120],
      [2, top + 120, top],
    ]) {
      await app.call('next');
      await app.until('dissolveStart', turn);
      await app.painted();
      await app.frameAt(0);
      expect(await below()).toBeCloseTo(from, 0);
      const half = await app.frameAt(0.5);
      expect(await below()).toBeCloseTo((from + to) / 2, 0);
      const [both, one, other] = [38, 74, 110].map((x) => half.at(x / 640, 50 / 360));
      expectColour(both, [ink, ink, ink]);
      for (const pixel of [one, other]) expectColour(pixel, Array(3).fill((ink + paper) / 2));
      await page.evaluate(() =>
        document.getAnimations().forEach((animation) => animation.finish()),
      );
      await app.until('dissolveEnd', turn);
      await app.painted();
      expect(await below()).toBeCloseTo(to, 0);
    }
  });
}

test('a page that is busy as a fade begins still gets the whole fade', async ({ app, page }) => {
  await play(app, 'figure', { transitionDuration: 1500 });
  await app.expectSeen([255, 0, 0]);
  await page.evaluate(() =>
    lab.show().events$.subscribe(({ type }) => {
      if (type !== 'dissolveStart') return;
      for (const until = performance.now() + 900; performance.now() < until;);
    }),
  );
  await step(app);
  expect(await lengthOfFade(app)).toBeGreaterThan(2300);
});

for (const overrides of [{}, { fadeInOverride: 'own-in', fadeOutOverride: 'own-out' }]) {
  test(`a reset that shortens animations leaves no blank: ${JSON.stringify(overrides)}`, async ({
    app,
    page,
  }) => {
    const css = '* { animation-duration: .01ms !important }';
    await play(app, 'figure', { sequence: true, transitionDuration: 1e6, ...overrides }, { css });
    await app.expectSeen([255, 0, 0]);
    await app.call('next');
    await app.until('dissolveStart');
    await app.painted();
    // The app's classes are a cut, and ours a fade that has only just begun.
    await app.expectSeen('fadeInOverride' in overrides ? [0, 255, 0] : [255, 0, 0]);
    await expect(page.locator('.da-hidden')).toHaveCount(1);
  });
}

test('headlines in a box of their own keep their own time inside the backgrounds', async ({
  app,
  page,
}) => {
  await play(app, 'backgrounds', { transitionDuration: 900 });
  await page.evaluate(() =>
    lab.set({
      headlines: lab.make({
        items: ['One', 'Two'],
        sequence: true,
        interval: 1e6,
        transitionDuration: 50,
      }),
    }),
  );
  await app.expectSeen([255, 0, 0]);
  expectSteadyBrightness(await record(page, () => step(app)));
  await expect(page.getByRole('heading')).toHaveText('One');
});

test('Ken Burns keeps the time of its track, and goes on when the items are sent again', async ({
  app,
  page,
}) => {
  await play(app, 'figure', { interval: 1e5, transitionDuration: 100 }, { kenBurns: true });
  const move = () =>
    page.locator(`.da-visible img`).evaluate((image) => {
      const animation: any = image
        .getAnimations()
        .find((one: any) => one.effect.getKeyframes()[0].transform);
      if (!animation) return null;
      const fresh = !animation.seen;
      animation.seen = true;
      return [fresh, animation.playState, animation.effect.getTiming().duration];
    });
  for (let turn = 0; turn < 3; turn++) {
    await expect.poll(move).toEqual([true, 'running', 100200]);
    await page.evaluate((items) => lab.show().animate(items), itemsOf(RGB));
    await app.painted();
    expect(await move()).toEqual([false, 'running', 100200]);
    await step(app);
  }
  await app.call('toggle');
  await expect.poll(() => app.running()).toBe(0);
});

test('Ken Burns varies its move from item to item, though each has new elements', async ({
  app,
  page,
}) => {
  await play(app, 'figure', {}, { kenBurns: true });
  const moves = new Set();
  for (let turn = 0; turn < 4; turn++) {
    if (turn) await step(app);
    const move = () =>
      page.locator('.da-visible img').evaluate((image: any) =>
        image
          .getAnimations()
          .map(({ effect }) => effect.getKeyframes().at(-1).transform)
          .find(Boolean),
      );
    await expect.poll(move).toBeTruthy();
    moves.add(await move());
  }
  expect(moves.size).toBe(4);
});

test('it stands still off screen, under the keyboard, under a press and, if asked, under a mouse', async ({
  app,
  page,
}) => {
  await play(app, 'figure', {});
  await app.expectSeen([255, 0, 0]);
  await page.evaluate(() => scrollTo(0, 500));
  await app.expectHolds('offscreen');
  await page.evaluate(() => scrollTo(0, 0));
  await app.expectHolds();
  await page.keyboard.press('Tab');
  await expect(page.getByRole('link')).toBeFocused();
  await app.expectHolds('drag');
  await step(app);
  await app.expectHolds();
  await expect(page.locator('.hero')).toBeFocused();
  await expect(page.getByRole('link')).toHaveText('Item 2');
  await page.mouse.move(300, 100);
  await page.mouse.down();
  await app.expectHolds('drag');
  await page.mouse.up();
  await app.expectHolds();
  await app.set({ pauseOnHover: true });
  await app.expectHolds('hover');
  await app.set({ markup: 'none' });
  await app.expectHolds();
});

test('under reduced motion it starts paused, and a fade is short', async ({ app, page }) => {
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await play(app, 'figure', { transitionDuration: 1e6 });
  await app.expectHolds('paused');
  await page.evaluate(() => {
    const { animate } = Element.prototype;
    Element.prototype.animate = function (frames, timing: any) {
      lab.longest = Math.max(lab.longest ?? 0, timing.duration ?? 0);
      return animate.call(this, frames, timing);
    };
  });
  await step(app);
  expect(await page.evaluate(() => lab.longest)).toBe(200);
});

test('only the clip in view plays, and a track that gets another shows that', async ({
  app,
  page,
}) => {
  await play(app, 'clips', {
    items: itemsOf(['/test/green.mp4', '/test/blue.webm', '/test/blue.webm?2']),
  });
  const playing = () =>
    page
      .locator('video')
      .evaluateAll((clips: any[]) =>
        clips.filter(({ paused }) => !paused).map(({ currentSrc }) => currentSrc.split('/').at(-1)),
      );
  for (const file of ['green.mp4', 'blue.webm', 'blue.webm?2', 'green.mp4']) {
    await expect.poll(playing).toEqual([file]);
    await step(app);
  }
});

test('an instance may come late, be replaced, lose its box in mid-fade, or be destroyed while it waits', async ({
  app,
  page,
}) => {
  await app.open('client/tracks');
  await app.set({ markup: 'figure', show: null });
  const use = (options) =>
    page.evaluate((options) => lab.set({ show: lab.make(options) }), options);
  await use({ items: itemsOf(RGB), interval: 1e6, transitionDuration: 1e6 });
  await app.call('next');
  await app.until('dissolveStart');
  await use({ items: itemsOf([BLUE, RED]), interval: 1e6, transitionDuration: 1e6 });
  await app.expectSeen([0, 0, 255]);
  await expect.poll(() => page.evaluate(() => document.getAnimations().length)).toBe(0);

  await app.call('next');
  await app.until('dissolveStart', 2);
  await app.set({ markup: 'none' });
  await app.until('dissolveEnd', 2);
  expect(await page.evaluate(() => lab.show().itemB.klass)).toBe('da-visible');
  await app.set({ markup: 'figure' });
  await app.expectSeen([255, 0, 0]);

  const release = await holdReplies(page, '**/*?late');
  await page.evaluate((items) => lab.show().animate(items), itemsOf([`${GREEN}?late`]));
  await app.painted();
  await app.call('destroy');
  release();
  await app.painted(20);
  await app.expectSeen([255, 0, 0]);
  expect(await app.events('dissolveStart')).toHaveLength(2);
});

test("the first item is in a server's HTML, and hydration shows no bad frame", async ({
  app,
  page,
}) => {
  const release = await holdScripts(page);
  await page.goto('/lab/server/tracks', { waitUntil: 'commit' });
  await app.expectSeen([255, 0, 0]);
  await expect(page.locator('figure')).toHaveText('ff0000');
  await expect(page.locator('.da-visible figcaption')).toBeInViewport({ ratio: 1 });
  expect(await app.running()).toBe(1);
  const frames = await record(page, async () => {
    release();
    await page.waitForFunction(() => (globalThis as any).lab?.stable);
    expect(await app.route(3)).toEqual([1, 2, 0]);
  });
  expectSteadyBrightness(frames);
});
