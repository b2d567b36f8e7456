import { isBlend } from '../../scripts/frames.mjs';
import {
  BLUE,
  BY_HAND,
  expect,
  expectSteadyBrightness,
  holdScripts,
  record,
  RED,
  SHOWN,
  test,
} from '../support/lab';

/** Each lasts 3 s. */
const [MP4, WEBM] = ['/test/green.mp4', '/test/blue.webm'];
const PACE = { interval: 200, transitionDuration: 500, pauseOnHover: false };

test.beforeEach(({ app }) => app.open('client/slideshow-plus'));

const clipIn = (page, layer = SHOWN) =>
  page
    .locator(`${layer} video`)
    .evaluate(({ paused, ended, muted, loop, currentTime, currentSrc }) => ({
      paused,
      ended,
      muted,
      loop,
      currentTime,
      currentSrc,
    }));

/** Notes how each clip stands when a transition starts and ends. */
function watchClips(page) {
  return page.evaluate(() => {
    lab.clips = [];
    let clips: any[] = [];
    lab.show().events$.subscribe(({ type, from, to }) => {
      if (type === 'dissolveStart')
        clips = [from, to].map((at) => document.querySelector(`[data-index="${at}"] video`));
      const [leaving, coming] = clips.map(
        (clip) =>
          clip && {
            left: clip.duration - clip.currentTime,
            time: clip.currentTime,
            paused: clip.paused,
          },
      );
      lab.clips.push({ type, leaving, coming });
    });
  });
}

const noted = (page, type) =>
  page.evaluate((type) => lab.clips.filter((one) => one.type === type), type);

for (const transitionDuration of [500, 0]) {
  test(`picture to clip to clip to picture keeps its brightness, with fades of ${transitionDuration}`, async ({
    app,
    page,
  }) => {
    await app.show({ slides: [RED, MP4, WEBM], ...PACE, transitionDuration, paused: true });
    const frames = await record(page, async () => {
      await app.call('play');
      expect(await app.route(3)).toEqual([1, 2, 0]);
    });
    if (transitionDuration) expectSteadyBrightness(frames);
    else
      expect(
        frames
          .map((frame) => frame.at(0.5, 0.4))
          .filter((pixel) => Math.max(...pixel) < 245 && !isBlend(pixel)),
      ).toEqual([]);
  });
}

test('after a cut, the old clip stands still beneath the new one while that finds its first frame', async ({
  app,
  page,
}) => {
  await app.show({ slides: [MP4, WEBM], ...PACE, transitionDuration: 0 });
  await expect.poll(async () => (await clipIn(page)).paused).toBe(false);
  const old = await page.locator(`${SHOWN} video`).elementHandle();
  const atPause = await old!.evaluate(
    (clip) =>
      new Promise((resolve) => {
        clip.addEventListener('pause', () => {
          const cut = document.querySelector('[data-state=shown]')!.getAnimations();
          resolve(Math.max(...cut.map(({ effect }) => +effect!.getComputedTiming().endTime!)));
        });
        lab.show().next();
      }),
  );
  expect(atPause).toBe(400);
});

for (const [name, clip, effect] of [
  ['an MP4', MP4, 'cross'],
  ['a WebM, in a sequence', WEBM, 'sequence'],
  ['one with no length in its file', '/test/no-length.webm', 'cross'],
  ['one that arrives slowly', '/test/padded.mp4?rate=40000', 'slide'],
]) {
  test(`a clip starts as it fades in, and the next fade ends as it ends: ${name}`, async ({
    app,
    page,
  }) => {
    await app.show({
      slides: [RED, clip],
      ...PACE,
      transitionDuration: 1000,
      effect,
      paused: true,
    });
    await watchClips(page);
    await app.call('play');
    await app.until('dissolveEnd', 2);
    const [starts, ends] = [await noted(page, 'dissolveStart'), await noted(page, 'dissolveEnd')];
    expect(starts[0].coming.time).toBe(0);
    expect(ends[0].coming.time).toBeGreaterThan(0.3);
    expect(ends[0].coming.time).toBeLessThan(1.6);
    expect(starts[1].leaving.paused).toBe(false);
    expect(Math.abs(starts[1].leaving.left - 1)).toBeLessThan(0.4);
    expect(await app.events('slideError')).toEqual([]);
  });
}

test('a clip that is shorter than its fades goes round through both', async ({ app, page }) => {
  await app.show({
    slides: [RED, '/test/short.mp4'],
    ...PACE,
    transitionDuration: 800,
    paused: true,
  });
  await watchClips(page);
  await app.call('play');
  await app.until('dissolveEnd', 2);
  expect((await noted(page, 'dissolveStart'))[1].leaving.paused).toBe(false);
});

test('its own interval cuts a long clip short and loops a short one; an only clip loops', async ({
  app,
  page,
}) => {
  await app.show({
    slides: [
      { src: '/test/padded.mp4', interval: 200 },
      { src: '/test/short.mp4', interval: 1500 },
    ],
    ...PACE,
    transitionDuration: 100,
    paused: true,
  });
  await watchClips(page);
  await app.call('play');
  const [first, second] = await app.until('dissolveStart', 2);
  const starts = await noted(page, 'dissolveStart');
  expect(starts[0].leaving.left).toBeGreaterThan(4);
  expect(starts[1].leaving.paused).toBe(false);
  expect(second.time - first.time).toBeGreaterThan(1500);

  await app.set({ slides: [MP4] });
  await expect
    .poll(() => clipIn(page))
    .toMatchObject({ currentSrc: expect.stringContaining(MP4), loop: true, paused: false });
  await page.getByRole('button', { name: 'Pause slideshow' }).click();
  await expect.poll(() => clipIn(page)).toMatchObject({ paused: true });
});

test('a pause, a hidden tab and being off screen stop it, and leave no timer', async ({
  app,
  page,
}) => {
  await app.countTimers();
  await app.open('client/slideshow-plus');
  await app.show({ slides: [{ src: MP4, interval: 1e6 }, RED], ...PACE, indicators: true });
  for (const hold of [
    (on) => app.set({ paused: on }),
    (on) => app.hideTab(on),
    (on) => page.evaluate((on) => scrollTo(0, on ? 600 : 0), on),
  ]) {
    await expect.poll(() => clipIn(page)).toMatchObject({ paused: false, muted: true });
    await hold(true);
    await expect.poll(() => clipIn(page)).toMatchObject({ paused: true });
    await expect.poll(() => app.timers()).toBe(0);
    await hold(false);
  }
});

test('under the pointer it plays on with its progress, and waits on its last frame', async ({
  app,
  page,
}) => {
  await page.mouse.move(300, 100);
  await app.show({ slides: [MP4, RED], ...PACE, pauseOnHover: true, indicators: true });
  await app.expectHolds('hover');
  const lag = () =>
    page.evaluate(() => {
      const { currentTime, duration } = document.querySelector('video')!;
      const progress = document.getAnimations()[0]?.effect!.getComputedTiming().progress;
      return currentTime > 1 ? Math.abs(currentTime / duration - (progress ?? 1)) : 1;
    });
  await expect.poll(lag).toBeLessThan(0.1);
  await expect.poll(() => clipIn(page)).toMatchObject({ ended: true });
  await app.expectSeen([0, 255, 0]);
  expect(await app.events('dissolveStart')).toEqual([]);
  await page.mouse.move(300, 500);
  expect(await app.route(1)).toEqual([1]);
});

for (const [fault, reasons] of Object.entries({
  404: 'error',
  text: 'error',
  hang: 'timeout',
  stall: 'timeout',
  cut: 'error|timeout',
})) {
  test(`a clip with the fault "${fault}" is reported, and the slideshow goes on`, async ({
    app,
    page,
  }) => {
    const slide = `/test/padded.mp4?fault=${fault}&id=fault-${fault}`;
    await app.show({ slides: [RED, slide, BLUE], ...PACE, loadTimeout: 1500, order: 'once' });
    expectSteadyBrightness(await record(page, () => app.until('finished')));
    await app.expectIndex(2);
    expect(await app.events('slideError')).toMatchObject([
      { index: 1, slide, reason: expect.stringMatching(reasons) },
    ]);
    await expect
      .poll(async () => (await page.request.get(`/test/open?text=fault-${fault}`)).text())
      .toBe('0');
  });
}

test('only the clip in view and the next are fetched, and one that has left is freed', async ({
  app,
  page,
}) => {
  const fetched = new Set<string>();
  page.on('request', (request) => /mp4/.test(request.url()) && fetched.add(request.url().at(-1)!));
  await app.show({
    slides: [0, 1, 2, 3].map((n) => ({ src: `${MP4}?${n}`, interval: 1e6 })),
    ...PACE,
  });
  await expect.poll(() => [...fetched]).toEqual(['0', '1']);
  const first = await page.locator(`${SHOWN} video`).elementHandle();
  await app.call('next');
  await app.until('dissolveEnd');
  expect(
    await first!.evaluate((video: any) => [video.readyState, video.networkState, video.src]),
  ).toEqual([0, 0, '']);
  expect([...fetched]).toEqual(['0', '1', '2']);
});

/** Has `play()` refuse, for every clip or only for those with sound. */
function refusePlay(page, evenMuted: boolean) {
  return page.evaluate((evenMuted) => {
    const { play } = HTMLMediaElement.prototype;
    HTMLMediaElement.prototype.play = function () {
      return evenMuted || !this.muted
        ? Promise.reject(new DOMException('', 'NotAllowedError'))
        : play.call(this);
    };
  }, evenMuted);
}

test('a clip has sound if it asks, and plays muted if that is refused', async ({ app, page }) => {
  const slides = [{ src: '/test/sound.mp4', muted: false }];
  await page.mouse.click(1, 1);
  await app.show({ slides });
  await expect.poll(() => clipIn(page)).toMatchObject({ paused: false, muted: false });
  await app.mount();
  await refusePlay(page, false);
  await app.show({ slides });
  await expect.poll(() => clipIn(page)).toMatchObject({ paused: false, muted: true });
});

test("one that may not play at all stays for the slideshow's interval", async ({ app, page }) => {
  await refusePlay(page, true);
  await app.show({ slides: [RED, MP4], ...PACE, interval: 1200, loadTimeout: 600 });
  const [[arrival], [, departure]] = [
    await app.until('dissolveEnd'),
    await app.until('dissolveStart', 2),
  ];
  expect(departure.time - arrival.time).toBeGreaterThan(1100);
  expect(await app.events('slideError')).toEqual([]);
});

test('under reduced motion nothing plays until the user presses play', async ({ app, page }) => {
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await app.show({ slides: [MP4, RED] });
  await app.painted(20);
  expect(await clipIn(page)).toMatchObject({ paused: true, currentTime: 0 });
  await page.getByRole('button', { name: 'Play slideshow' }).click();
  await expect.poll(() => clipIn(page)).toMatchObject({ paused: false });
});

test('it takes sources, tracks, focus and a caption, and outlives a broken poster and a new query', async ({
  app,
  page,
}) => {
  const slide = {
    id: 1,
    type: 'video',
    src: '/test/none?fault=404',
    poster: `${RED}?fault=404`,
    alt: 'Blue',
    caption: 'A clip',
    focus: { x: 0, y: 1 },
    interval: 1e6,
    sources: [
      { src: MP4, type: 'video/unknown' },
      { src: MP4, media: 'print' },
      { src: `${MP4}?fault=404` },
      { src: WEBM },
    ],
    tracks: [{ src: 'data:text/vtt,WEBVTT', kind: 'captions', srclang: 'en' }],
  };
  await app.show({ slides: [slide, RED], trackBy: 'id' });
  await app.set({
    slides: [{ ...slide, src: `${slide.src}&signed`, caption: 'The same clip' }, RED],
  });
  await app.expectSeen([0, 0, 255]);
  await expect(page.locator(SHOWN)).toHaveText('The same clip');
  await expect(page.locator('video')).toHaveCSS('object-position', '0% 100%');
  await expect(page.locator('video')).toHaveAccessibleName('Blue');
  await expect(page.locator('video > track')).toHaveAttribute('kind', 'captions');
});

test('a clip goes on when its detached page comes back', async ({ app, page }) => {
  await app.open('client/slideshow-kept');
  await app.show({ slides: [MP4, RED], ...PACE });
  await page.evaluate(() => lab.leave());
  await app.expectHolds('offscreen');
  await page.evaluate(() => lab.go('client/slideshow-kept'));
  expect(await app.route(1)).toEqual([1]);
  expect(await app.events('slideError')).toEqual([]);
});

test('a server renders the poster, which gives way to the clip without a dip', async ({
  app,
  page,
}) => {
  const release = await holdScripts(page);
  await page.goto('/lab/server/features', { waitUntil: 'commit' });
  await app.expectSeen([0, 0, 255], [0.5, 0.7]);
  const frames = await record(page, async () => {
    release();
    await page.waitForFunction(() => document.querySelector('video')!.currentTime > 0.6);
  });
  expectSteadyBrightness(frames, [0.5, 0.7]);
});

test('without the feature an error names it, and the pictures play on', async ({ app }) => {
  await app.open('client/slideshow');
  await app.show({ slides: [RED, MP4, BLUE], ...PACE, order: 'once' });
  expect(await app.route(1)).toEqual([2]);
  expect(app.errors.splice(0)).toEqual([
    expect.stringContaining('slides[1], a video, needs provideDissolve(withVideo())'),
  ]);
});

test('a caption rises in after its picture, unless that is switched off', async ({ app, page }) => {
  await app.show({
    slides: [RED, { src: BLUE, caption: 'Late' }],
    interval: 0,
    transitionDuration: 1e5,
  });
  await app.until('dissolveStart');
  const caption = page.locator('.dissolve-caption');
  await expect(caption).toHaveCSS('opacity', '0');
  await app.frameAt(0.999);
  expect(+(await caption.evaluate((one) => getComputedStyle(one).opacity))).toBeGreaterThan(0.5);
  await app.frameAt(0);
  await app.set({ style: { '--dissolve-caption-animation': 'none' } });
  await expect(caption).toHaveCSS('opacity', '1');
});

test("a clip is waited for, though an error cut the app's check short once it was mounted", async ({
  app,
  page,
}) => {
  await app.show({ slides: [RED], ...PACE });
  await page.evaluate(() =>
    lab.show().events$.subscribe(({ type }) => {
      if (type === 'dissolveStart') lab.loaded ??= document.querySelector('video')!.readyState;
    }),
  );
  await expect(
    app.mount({ slides: [RED, `${MP4}?delay=1000`], ...PACE }, { interval: -1 }),
  ).rejects.toThrow('interval must be');
  await app.until('dissolveStart');
  expect(await page.evaluate(() => lab.loaded)).toBeGreaterThan(1);
});

test('a step to a clip whose download hangs gives a sign', async ({ app, page }) => {
  await app.openWith('video');
  await app.show({ slides: [RED, '/test/green.mp4?fault=hang'], ...BY_HAND, loadTimeout: 1e6 });
  await expect(page.locator('.dissolve-spinner')).toHaveCount(0);
  await page.getByRole('button', { name: 'Next slide' }).click();
  await expect(page.locator('.dissolve-spinner')).toHaveCSS('opacity', '1');
  await app.call('goTo', 0);
  await expect(page.locator('.dissolve-spinner')).toHaveCount(0);
});
