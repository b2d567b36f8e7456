import { BY_HAND, expect, QUICK, record, RED, SHOWN, test, WHITE } from '../support/lab';

const DIRECTIONS = 'auto in out left right up down top-left top-right bottom-left bottom-right';
const MARKED = `/test/marked.png?mark=0.5,0.5`;

async function alone(app, kind, src, options = {}) {
  if (!app.page.url().includes('ken-burns')) await app.open('client/ken-burns');
  await app.page.evaluate(
    (subject) => {
      lab.subject.set({});
      lab.app.tick();
      lab.subject.set(subject);
      lab.app.tick();
    },
    { kind, src, options },
  );
  await expect.poll(() => app.page.evaluate(() => document.getAnimations().length)).toBe(1);
  // The picture reaches the screen a frame or two after its move has started.
  if (src === MARKED) await expect.poll(async () => (await app.frame()).mark()).not.toBeNull();
}

const moveOf = (page, selector = `${SHOWN} img`) =>
  page.locator(selector).evaluate((element) => {
    const [{ currentTime, playState, effect }] = element.getAnimations();
    return {
      time: currentTime,
      playState,
      duration: effect.getTiming().duration,
      end: effect.getKeyframes().at(-1).transform,
    };
  });

for (const options of [
  ...DIRECTIONS.split(' ').map((direction) => ({ direction })),
  { zoom: 1.05 },
  { zoom: 1, direction: 'left' },
  { from: { x: 0, y: 0, zoom: 1 }, to: { x: 1, y: 1, zoom: 1.1 } },
  { direction: 'top-left', easing: 'cubic-bezier(.5,-1,.5,2)' },
]) {
  test(`no edge shows with ${JSON.stringify(options)}`, async ({ app, page }) => {
    const slides = ['640x360', '301x907', '1003x211'].map((size) => `${WHITE}?size=${size}`);
    await app.show({ slides, ...QUICK, kenBurns: options, controls: false });
    const frames = await record(page, () => app.until('dissolveEnd', 3));
    expect(frames.length).toBeGreaterThan(5);
    expect(Math.min(...frames.map((frame) => frame.darkest()))).toBeGreaterThanOrEqual(250);
  });
}

for (const kind of ['img', 'picture', 'div']) {
  test(`alone on a ${kind}, it goes exactly from one view to the other`, async ({ app }) => {
    await alone(app, kind, MARKED, {
      from: { x: 0.5, y: 0.5, zoom: 1 },
      to: { x: 0.6, y: 0.4, zoom: 2 },
    });
    for (const [share, x, y] of [
      [0, 320, 180],
      [1, 320 - 128, 180 + 72],
    ]) {
      const mark = (await app.frameAt(share)).mark();
      expect(Math.hypot(mark.x - x, mark.y - y)).toBeLessThan(1.5);
    }
  });
}

test('it pans over the cropped part of a video', async ({ app, page }) => {
  await app.open('client/ken-burns');
  await page.evaluate(() => {
    const canvas = Object.assign(document.createElement('canvas'), { width: 200, height: 600 });
    const paint = canvas.getContext('2d')!;
    const stream = canvas.captureStream();
    setInterval(
      () =>
        ['#f00', '#00f'].forEach((fillStyle, half) =>
          Object.assign(paint, { fillStyle }).fillRect(0, 300 * half, 200, 300),
        ),
      50,
    );
    lab.subject.set({ kind: 'video', stream, options: { direction: 'down', zoom: 1 } });
  });
  await expect.poll(async () => (await app.frameAt(0)).at(0.5, 0.9)[0]).toBeGreaterThan(200);
  expect((await app.frameAt(1)).at(0.5, 0.1)[2]).toBeGreaterThan(200);
});

for (const viewport of [
  { width: 900, height: 300 },
  { width: 320, height: 640 },
]) {
  test(`the focus of a portrait stays in view in a box of ${viewport.width} by ${viewport.height}`, async ({
    app,
    page,
  }) => {
    await page.setViewportSize(viewport);
    for (const direction of ['auto', 'out', 'down', 'bottom-left']) {
      const slide = {
        src: `/test/${direction}.png?size=600x900&mark=0.8,0.08`,
        focus: { x: 0.8, y: 0.08 },
      };
      await app.mount();
      await app.show({ slides: [slide], kenBurns: { direction }, style: { height: '100vh' } });
      for (const share of [0, 0.3, 0.6, 1])
        expect((await app.frameAt(share)).mark()).not.toBeNull();
    }
  });
}

test('a slide keeps moving until it is gone, and moves again in every cycle', async ({
  app,
  page,
}) => {
  await app.show({
    slides: [WHITE, `${WHITE}?2`],
    interval: 300,
    transitionDuration: 600,
    easing: 'linear',
    kenBurns: true,
  });
  await page.evaluate(() => {
    lab.seen = new Map();
    const sample = () => {
      for (const image of document.querySelectorAll(
        '[data-state=shown] img, [data-state=leaving] img',
      )) {
        const { a: scale } = new DOMMatrix(getComputedStyle(image).transform);
        const leaving = !!image.closest('[data-state=leaving]');
        lab.seen.set(image, [...(lab.seen.get(image) ?? []), { scale, leaving }]);
      }
      requestAnimationFrame(sample);
    };
    sample();
  });
  await app.until('dissolveEnd', 5);
  for (const samples of await page.evaluate(() => [...lab.seen.values()].slice(1, 5))) {
    const scales = samples.map(({ scale }) => scale);
    const leaving = samples.filter(({ leaving }) => leaving).map(({ scale }) => scale);
    expect(scales).toEqual([...scales].sort((a, b) => a - b));
    expect(leaving.at(-1)).toBeGreaterThan(leaving[0]);
    expect(leaving.at(-1)).toBeLessThanOrEqual(1.202);
  }
});

test('neighbouring slides drift toward different corners, with options of their own', async ({
  app,
  page,
}) => {
  const slides = [
    WHITE,
    `${WHITE}?2`,
    { src: `${WHITE}?3`, kenBurns: { zoom: 2 }, interval: 5e5 },
    { src: `${WHITE}?4`, kenBurns: false },
  ];
  await app.show({ slides, ...BY_HAND, kenBurns: true });
  const moves = [];
  for (let turn = 1; turn <= 3; turn++) {
    moves.push(await moveOf(page));
    await app.call('next');
    await app.until('dissolveEnd', turn);
  }
  expect(new Set(moves.map(({ end }) => end)).size).toBe(3);
  // An interval, two fades of 200 ms, and 50 ms for the frames by which they lag.
  expect(moves.map(({ duration }) => duration)).toEqual([1e6 + 450, 1e6 + 450, 5e5 + 450]);
  expect(moves[2].end).toContain('scale(2.00');
  expect(await app.running()).toBe(0);
});

test('a slide that stays longer than planned keeps its last frame', async ({ app, page }) => {
  await app.show({
    slides: [WHITE, `${WHITE}?fault=hang`],
    interval: 100,
    transitionDuration: 100,
    kenBurns: true,
  });
  await expect.poll(async () => (await moveOf(page)).playState).toBe('finished');
  await app.call('pause');
  await app.call('play');
  await expect(page.locator(`${SHOWN} img`)).toHaveCSS('transform', /^matrix\(1\.201/);
});

test('a slow, small move goes in steps finer than a pixel', async ({ app }) => {
  await alone(app, 'img', MARKED, {
    from: { x: 0.5, zoom: 1.1 },
    to: { x: 0.505, zoom: 1.101 },
    duration: 3000,
  });
  const frames = await record(app.page, async () => {
    await app.page.evaluate(() => ((lab.events.length = 0), lab.directive().restart()));
    await app.until('finished');
  });
  const places = new Set(frames.map((frame) => frame.mark().x.toFixed(1)));
  expect(places.size).toBeGreaterThan(8);
});

test('a resize mid-move shows no edge and keeps the place in the move', async ({ app, page }) => {
  await alone(app, 'img', `${WHITE}?size=400x600`, { direction: 'bottom-right', duration: 1e5 });
  await page.evaluate(() => (document.getAnimations()[0].currentTime = 5e4));
  for (const [width, height] of [
    [300, 700],
    [900, 200],
    [500, 500],
  ]) {
    await page.setViewportSize({ width, height });
    await app.painted();
    expect((await app.frame()).darkest()).toBeGreaterThanOrEqual(250);
    expect((await moveOf(page, 'img')).time).toBeGreaterThan(5e4);
  }
});

test('a pause freezes the move and the progress, and both go on from there', async ({
  app,
  page,
}) => {
  await app.show({ slides: [WHITE, `${WHITE}?2`], ...BY_HAND, kenBurns: true, indicators: true });
  const progress = () =>
    page.evaluate(() =>
      document.getAnimations().map(({ effect }) => effect!.getComputedTiming().progress! * 1e6),
    );
  await expect.poll(async () => Math.min(...(await progress()))).toBeGreaterThan(300);
  await app.call('pause');
  await app.painted();
  const frozen = await progress();
  await app.painted(20);
  expect(await progress()).toEqual(frozen);
  expect(frozen).toHaveLength(2);

  await app.call('play');
  await expect.poll(() => app.running()).toBe(2);
  expect(Math.min(...(await progress()))).toBeGreaterThanOrEqual(Math.min(...frozen));
});

test('alone, it pauses, restarts, repeats and reports', async ({ app, page }) => {
  await alone(app, 'img', WHITE);
  expect((await moveOf(page, 'img')).duration).toBe(15000);
  await page.evaluate(() => lab.directive().pause());
  await app.until('held');
  await page.evaluate(() => lab.directive().play());
  await app.until('resumed');
  await page.evaluate(() => document.getAnimations()[0].finish());
  await app.until('finished');
  await page.evaluate(() => lab.directive().restart());
  await expect.poll(() => app.running()).toBe(1);

  await alone(app, 'img', WHITE, { repeat: true, duration: 50 });
  await expect.poll(async () => (await moveOf(page, 'img')).time).toBeGreaterThan(200);
});

test('it stops outside its media query, and under reduced motion', async ({ app, page }) => {
  await alone(app, 'img', WHITE, { media: '(min-width: 600px)', duration: 1e6 });
  await page.setViewportSize({ width: 500, height: 360 });
  await expect.poll(() => app.running()).toBe(0);
  await page.setViewportSize({ width: 700, height: 360 });
  await expect.poll(() => app.running()).toBe(1);
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await expect.poll(() => app.running()).toBe(0);
});

test("in a slide's template it keeps the slide's time, and the slideshow itself stays still", async ({
  app,
  page,
}) => {
  await app.show({ slides: [WHITE, `${WHITE}?2`], template: 'ngSrc', ...BY_HAND, kenBurns: true });
  await expect.poll(() => app.running()).toBe(1);
  // The interval, both fades, and three frames by which the fades may lag.
  expect((await moveOf(page)).duration).toBe(1e6 + 400 + 50);
  await app.call('pause');
  await expect.poll(() => app.running()).toBe(0);
});

test('the fade and the move go on while the main thread is blocked', async ({ app, page }) => {
  await app.show({
    slides: [MARKED.replace('0.5,0.5', '0.3,0.5'), '/test/ffffff.jpg'],
    interval: 3000,
    transitionDuration: 4000,
    paused: true,
    controls: false,
    kenBurns: { zoom: 2 },
  });
  let blocked;
  const frames = await record(page, async () => {
    await app.call('play');
    await app.call('next');
    await app.until('dissolveStart');
    await app.painted(5);
    blocked = await page.evaluate(() => {
      const from = Date.now();
      while (Date.now() < from + 1500);
      return [from + 100, Date.now()];
    });
  });
  const during = frames.filter(({ time }) => time > blocked[0] && time < blocked[1]);
  const [first, last] = [during[0], during.at(-1)];
  expect(Math.abs(last.mark().x - first.mark().x)).toBeGreaterThan(3);
  expect(last.darkest()).toBeGreaterThan(first.darkest());
});

test('a move that repeats stops with a slideshow that has finished', async ({ app }) => {
  await app.show({
    slides: [RED, `${RED}?2`],
    ...QUICK,
    order: 'once',
    kenBurns: { repeat: true },
  });
  await app.until('finished');
  await expect.poll(() => app.running()).toBe(0);
});
