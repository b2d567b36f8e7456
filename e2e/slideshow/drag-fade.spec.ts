// The fade follows the finger. The page is 640 px wide, so 320 px is half of it.
import {
  BLUE,
  CAROUSEL,
  expect,
  expectSteadyBrightness,
  finger,
  GREEN,
  holdReplies,
  record,
  RED,
  RGB,
  SLIDESHOW_ONLY,
  test,
  WHITE,
} from '../support/lab';

test.use({ hasTouch: true });

const START = 560;
const SLOW = { interval: 1e6, transitionDuration: 1500 };
const tiles = (...styles) => ({ template: 'tile', slides: styles.map((style) => ({ style })) });
/** The frames on the way are not all recorded on a busy machine. A snap from half way is 128. */
const LARGEST_STEP = 80;

/** A finger that is put down, and moved left by shares of the width. */
async function press(app, from = START) {
  const touch = await finger(app.page);
  let x = from;
  await touch.down([x, 100]);
  return {
    ...touch,
    async to(share) {
      const end = from - 640 * share;
      while (x !== end) await touch.move((x += Math.max(-16, Math.min(16, end - x))), 100);
    },
    /** After a pause, so that it is no flick. */
    async release() {
      await app.painted(12);
      await touch.lift();
    },
  };
}

async function expectMix(app, colour, tolerance = 12) {
  const near = (pixel) =>
    pixel.map((one, at) => (Math.abs(one - colour[at]) <= tolerance ? colour[at] : one));
  await expect.poll(async () => near((await app.frame()).at(0.5, 0.4))).toEqual(colour);
}

function expectSmooth(frames) {
  const pixels = frames.map((frame) => frame.at(0.5, 0.4));
  const jumps = pixels
    .slice(1)
    .map((pixel, at) => [pixels[at], pixel])
    .filter(([a, b]) => a.some((value, channel) => Math.abs(value - b[channel]) > LARGEST_STEP));
  expect(jumps).toEqual([]);
  expectSteadyBrightness(frames);
}

async function transitions(app) {
  const events = (await app.events()).filter(({ cause }) => cause);
  return events.map(({ type, to, cause }) => `${type.slice(8)} ${to} ${cause}`);
}

/** Drags half way, does something, and expects no bad frame until the screen has a colour. */
async function underFinger(app, act, colour) {
  const touch = await press(app);
  await touch.to(0.5);
  await expectMix(app, [128, 128, 0]);
  expectSmooth(
    await record(app.page, async () => {
      await app.painted();
      await act(touch);
      await expectMix(app, colour, 2);
    }),
  );
  return touch;
}

for (const [name, inputs] of Object.entries({
  pictures: { slides: RGB, easing: 'ease-in' },
  'pictures with Ken Burns': { slides: RGB, kenBurns: true },
  PNGs: { slides: RGB.map((url) => url.replace('jpg', 'png')) },
  'tiles of the app': tiles('background: #f00', 'background: #0f0', 'background: #00f'),
})) {
  test(`the colour matches the finger, and goes on from there: ${name}`, async ({ app, page }) => {
    await app.show({ ...inputs, ...SLOW });
    await app.expectSeen([255, 0, 0]);
    const frames = await record(page, async () => {
      const touch = await press(app);
      for (const share of [0.25, 0.5, 0.75, 0.5]) {
        await touch.to(share);
        await expectMix(app, [255 * (1 - share), 255 * share, 0]);
      }
      expect(await transitions(app)).toEqual([]);
      await touch.release();
      await app.until('dissolveEnd');
      await app.expectSeen([0, 255, 0]);
    });
    expectSmooth(frames);
    expect(await transitions(app)).toEqual(['Start 1 swipe', 'End 1 swipe']);
    await app.expectHolds();
  });
}

test('see-through content keeps its brightness', async ({ app, page }) => {
  await app.show({ ...tiles('background: #ff000080', 'background: #00ff0080'), ...SLOW });
  await page.addStyleTag({
    content: 'body { background: #00f } * { --dissolve-background: none }',
  });
  const touch = await press(app);
  for (const share of [0.25, 0.5, 0.75]) {
    await touch.to(share);
    await expectMix(app, [128 * (1 - share), 128 * share, 127], 3);
  }
});

test('it goes back with no event, and the next drag and autoplay work', async ({ app }) => {
  await app.show({ slides: RGB, ...SLOW });
  for (let round = 0; round < 2; round++) {
    await underFinger(app, async (touch) => (await touch.to(0.05), touch.release()), [255, 0, 0]);
    await app.expectHolds();
  }
  expect(await transitions(app)).toEqual([]);
  await app.set({ interval: 0 });
  expect(await app.until('dissolveEnd')).toMatchObject([{ to: 1, cause: 'timer' }]);
});

test('a short flick finishes it', async ({ app, page }) => {
  await app.show({ slides: RGB, ...SLOW });
  const session = await page.context().newCDPSession(page);
  const start = Date.now() / 1000;
  const send = (type, x, time) =>
    session.send('Input.dispatchTouchEvent', {
      type,
      touchPoints: x ? [{ x, y: 100 }] : [],
      timestamp: start + time / 1000,
    });
  await send('touchStart', 300, 0);
  await send('touchMove', 282, 20);
  await send('touchMove', 268, 40);
  await send('touchEnd', 0, 50);
  expect(await app.route(1)).toEqual([1]);
});

test('reversing past the start fades towards the other neighbour', async ({ app, page }) => {
  await app.show({ slides: RGB, ...SLOW });
  const touch = await press(app, 300);
  const frames = await record(page, async () => {
    await touch.to(0.25);
    await expectMix(app, [191, 64, 0]);
    await touch.to(-0.5);
    await expectMix(app, [128, 0, 128]);
    await touch.release();
    await app.until('dissolveEnd');
  });
  expectSmooth(frames);
  expect(await transitions(app)).toEqual(['Start 2 swipe', 'End 2 swipe']);
});

test('in right-to-left text, a drag to the left fades to the previous one', async ({ app }) => {
  await app.show({ slides: RGB, ...SLOW, style: 'direction: rtl' });
  await (await press(app)).to(0.25);
  await expectMix(app, [191, 0, 64]);
});

for (const share of [0.25, 0.75]) {
  test(`a sequence follows, and goes on from ${share}`, async ({ app, page }) => {
    await app.show({ slides: RGB, effect: 'sequence', ...SLOW, style: 'background: #000' });
    const touch = await press(app);
    await touch.to(share);
    await expectMix(app, share < 0.5 ? [128, 0, 0] : [0, 128, 0]);
    const frames = await record(page, async () => {
      await touch.release();
      await app.until('dissolveEnd');
      await app.expectSeen([0, 255, 0]);
    });
    const shares = frames.map((frame) => frame.at(0.5, 0.4)).map(([red, green]) => green - red);
    const steps = shares.slice(1).map((value, at) => value - shares[at]);
    expect(steps.filter((step) => step < -2 || step > LARGEST_STEP)).toEqual([]);
    await expect(page.getByRole('log')).toHaveText('2 of 3');
    await app.call('next');
    await app.expectSeen([0, 0, 255]);
  });
}

for (const effect of ['cross', 'sequence']) {
  test(`a slow fade is sped up when it is let go: ${effect}`, async ({ app }) => {
    await app.show({ slides: RGB, effect, ...SLOW, transitionDuration: 1e6 });
    await app.expectSeen([255, 0, 0]);
    const touch = await press(app);
    await touch.to(0.25);
    await expect.poll(async () => (await app.frame()).at(0.5, 0.4)[0]).toBeLessThan(200);
    await touch.release();
    await app.expectSeen([0, 255, 0]);
  });
}

test('a keyframe effect follows', SLIDESHOW_ONLY, async ({ app, page }) => {
  await app.show({ slides: RGB, ...SLOW });
  await page.evaluate(() => lab.set({ effect: lab.presets.wipe() }));
  await (await press(app)).to(0.5);
  await expectMix(app, [128, 128, 0], 25);
  await app.expectSeen([0, 255, 0], [0.9, 0.4]);
  await app.expectSeen([255, 0, 0], [0.1, 0.4]);
});

test('with Ken Burns, the picture does not jump on release', async ({ app, page }) => {
  const kenBurns = { from: { x: 0.2, y: 0.2, zoom: 1.5 }, to: { x: 0.5, y: 0.5, zoom: 1 } };
  await app.show({ slides: [WHITE, `${WHITE}?mark=0.3,0.3,40`, RED], kenBurns, ...SLOW });
  const touch = await press(app);
  await touch.to(0.5);
  await expect.poll(async () => (await app.frame()).mark()).not.toBeNull();
  const frames = await record(page, async () => {
    await touch.release();
    await app.until('dissolveEnd');
  });
  const marks = frames.map((frame) => frame.mark()!);
  for (const { x, y } of marks) expect(Math.hypot(x - marks[0].x, y - marks[0].y)).toBeLessThan(3);
});

test('the height follows too, and comes back', async ({ app, page }) => {
  await app.show({
    ...tiles('background: #f00', 'background: #0f0; height: 300px'),
    ...SLOW,
    controls: false,
  });
  const height = async () => Math.round((await page.locator(CAROUSEL).boundingBox())!.height);
  let touch = await press(app);
  await touch.to(0.5);
  await expect.poll(height).toBe(250);
  await touch.to(0.025);
  await touch.release();
  await app.expectHolds();
  expect(await height()).toBe(200);

  touch = await press(app);
  await touch.to(0.5);
  await expect.poll(height).toBe(250);
  await page.evaluate((host) => {
    lab.heights = [];
    new ResizeObserver(([one]) => lab.heights.push(Math.round(one.contentRect.height))).observe(
      document.querySelector(host)!,
    );
  }, CAROUSEL);
  await touch.release();
  await app.until('dissolveEnd');
  await expect.poll(height).toBe(300);
  const heights = await page.evaluate(() => lab.heights);
  expect(heights.length).toBeGreaterThan(4);
  expect(heights).toEqual(heights.toSorted((a, b) => a - b));
});

test('under reduced motion nothing follows, and the swipe still steps', async ({ app, page }) => {
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await app.show({ slides: RGB, ...SLOW });
  const touch = await press(app);
  await touch.to(0.5);
  await app.painted(20);
  expect((await app.frame()).at(0.5, 0.4)[1]).toBeLessThan(3);
  await touch.release();
  expect(await app.route(1)).toEqual([1]);
});

test('a move causes no change detection', async ({ app, page }) => {
  await app.show({ slides: RGB, ...SLOW, indicators: true, kenBurns: true });
  const touch = await press(app);
  await touch.to(0.25);
  await expectMix(app, [191, 64, 0]);
  await app.painted(20);
  const before = await page.evaluate(() => lab.renders);
  await touch.to(0.75);
  await expectMix(app, [64, 191, 0]);
  expect(before).toBeGreaterThan(0);
  expect(await page.evaluate(() => lab.renders)).toBe(before);
});

test.describe('under the finger', () => {
  test('a neighbour that loads late eases in', async ({ app, page }) => {
    const release = await holdReplies(page, `**${GREEN}`);
    await app.show({ slides: RGB, ...SLOW });
    await (await press(app)).to(0.5);
    await app.painted(10);
    expect((await app.frame()).at(0.5, 0.4)[0]).toBeGreaterThan(250);
    expectSmooth(
      await record(
        page,
        async () => (await app.painted(), release(), expectMix(app, [128, 128, 0], 3)),
      ),
    );
  });

  test('a neighbour that fails gives way to the one after it', async ({ app, page }) => {
    const release = await holdReplies(page, '**fault=404');
    await app.show({ slides: [RED, `${GREEN}?fault=404`, BLUE], ...SLOW });
    const touch = await press(app);
    await touch.to(0.5);
    expectSmooth(
      await record(
        page,
        async () => (await app.painted(), release(), expectMix(app, [128, 0, 128], 3)),
      ),
    );
    await touch.release();
    expect(await app.route(1)).toEqual([2]);
  });

  test('a list that is sent again changes nothing', async ({ app }) => {
    await app.show({ slides: RGB, ...SLOW });
    const act = async (touch) => (
      await app.set({ slides: [BLUE, ...RGB].slice(0, 3) }),
      touch.release()
    );
    await underFinger(app, act, [0, 255, 0]);
    expect(await transitions(app)).toContain('Start 2 swipe');
  });

  test('a list without the neighbour fades over to the new one', async ({ app }) => {
    await app.show({ slides: RGB, ...SLOW });
    await underFinger(app, () => app.set({ slides: [RED, BLUE] }), [128, 0, 128]);
  });

  test('a list without the current one replaces that first', async ({ app }) => {
    await app.show({ slides: RGB, ...SLOW });
    await underFinger(app, () => app.set({ slides: [BLUE] }), [0, 0, 255]);
    await app.until('dissolveEnd');
    expect(await transitions(app)).toEqual(['Start 0 slides', 'End 0 slides']);
  });

  test('an emptied list fades out', SLIDESHOW_ONLY, async ({ app, page }) => {
    await app.show({ slides: RGB, ...SLOW, style: '--dissolve-background: #00f' });
    await page.addStyleTag({ content: 'body { background: #00f }' });
    await underFinger(app, () => app.set({ slides: [] }), [0, 0, 255]);
  });

  test('goTo() wins over the drag', async ({ app }) => {
    await app.show({ slides: RGB, ...SLOW });
    const touch = await underFinger(app, () => app.call('goTo', 2), [0, 0, 255]);
    await touch.release();
    await app.until('dissolveEnd');
    await app.expectHolds();
    expect(await transitions(app)).toEqual(['Start 2 api', 'End 2 api']);
  });

  test('next() goes on from the finger', async ({ app }) => {
    await app.show({ slides: RGB, ...SLOW });
    await underFinger(app, () => app.call('next'), [0, 255, 0]);
  });

  test('a cancelled pointer goes back', async ({ app }) => {
    await app.show({ slides: RGB, ...SLOW });
    await underFinger(app, (touch) => touch.cancel(), [255, 0, 0]);
    await app.expectHolds();
    expect(await transitions(app)).toEqual([]);
  });

  test('a second finger changes nothing', async ({ app }) => {
    await app.show({ slides: RGB, ...SLOW });
    const act = async (touch) => (
      await touch.down([START - 320, 100], [100, 200]),
      touch.release()
    );
    await underFinger(app, act, [0, 255, 0]);
  });

  test('a fade of autoplay ends first', async ({ app, page }) => {
    await app.show({ slides: RGB, interval: 1e6, transitionDuration: 8000 });
    const frames = await record(page, async () => {
      await app.set({ interval: 0 });
      await app.until('dissolveStart');
      await (await press(app)).to(0.5);
      await expectMix(app, [0, 128, 128], 3);
    });
    expectSmooth(frames);
    expect(await transitions(app)).toEqual(['Start 1 timer', 'End 1 timer']);
  });

  test('when it is destroyed, nothing goes on running', async ({ app, page }) => {
    await app.show({ slides: RGB, ...SLOW });
    const touch = await press(app);
    await touch.to(0.5);
    await expectMix(app, [128, 128, 0]);
    await app.mount();
    const framesAskedFor = () =>
      page.evaluate(async () => {
        const request = requestAnimationFrame;
        let count = 0;
        globalThis.requestAnimationFrame = (work) => (count++, request(work));
        for (let frame = 0; frame < 5; frame++) await new Promise(request);
        globalThis.requestAnimationFrame = request;
        return count;
      });
    await expect.poll(framesAskedFor).toBe(0);
    await touch.release();
    expect(await transitions(app)).toEqual([]);
  });

  test(
    'a claimed gesture goes back, and a zoomed slide does not fade',
    SLIDESHOW_ONLY,
    async ({ app, page }) => {
      await app.show({ slides: RGB, ...SLOW, zoomable: true });
      const touch = await underFinger(app, () => app.call('claimGesture'), [255, 0, 0]);
      await touch.release();
      await page.evaluate(() => lab.zoom().zoomTo(3));
      // A finger stops a zoom where it is, which in its first frame is no zoom at all.
      await page.waitForFunction(() => !document.getAnimations().length);
      await (await press(app)).to(0.25);
      await app.painted(10);
      expect((await app.frame()).at(0.5, 0.4)[1]).toBeLessThan(3);
      expect(await transitions(app)).toEqual([]);
    },
  );
});
