// The browser, the system and the user change a clip too.
import { BLUE, BY_HAND, expect, QUICK, RED, SHOWN, test } from '../support/lab';

const [MP4, SOUND, HEVC] = ['green', 'sound', 'hevc-sound'].map((name) => `/test/${name}.mp4`);
const video = (page) => page.locator(`${SHOWN} video`);
const expectClip = async (page, wanted) => {
  for (const [name, value] of Object.entries(wanted))
    await expect(video(page)).toHaveJSProperty(name, value);
};

/** Has `play()` refuse while `lab.refuses` is 'all', or 'sound' and the clip has some. */
function refuse(page, what) {
  return page.evaluate((what) => {
    lab.refuses = what;
    const { play } = HTMLMediaElement.prototype;
    HTMLMediaElement.prototype.play = function () {
      const refused = lab.refuses === 'all' || (lab.refuses === 'sound' && !this.muted);
      return refused ? Promise.reject(new DOMException('', 'NotAllowedError')) : play.call(this);
    };
  }, what);
}

test.beforeEach(async ({ app, page }) => {
  await app.open('client/slideshow-plus');
  await page.mouse.click(1, 1);
  await page.mouse.move(1, 900);
});

test('a clip that can be heard but not seen gives way to the next source, or is an error', async ({
  app,
  page,
}) => {
  await app.show({
    slides: [{ src: MP4, sources: [{ src: HEVC }], interval: 1e6 }, HEVC],
    ...BY_HAND,
  });
  await app.expectSeen([0, 255, 0]);
  await expect(video(page)).toHaveAttribute('src', MP4);
  expect(await app.until('slideError')).toMatchObject([{ index: 1, reason: 'error' }]);
});

test('a playing clip follows its muted', async ({ app, page }) => {
  for (const muted of [true, false, true]) {
    await app.set({ slides: [{ src: SOUND, muted }] });
    await expectClip(page, { muted, paused: false });
  }
});

test('sound that was refused is asked for again when the user presses play', async ({
  app,
  page,
}) => {
  await refuse(page, 'sound');
  await app.show({ slides: [{ src: SOUND, muted: false }] });
  await expectClip(page, { paused: false, muted: true });
  await page.evaluate(() => (lab.refuses = ''));
  await page.getByRole('button', { name: 'Pause slideshow' }).click();
  await page.getByRole('button', { name: 'Play slideshow' }).click();
  await expectClip(page, { paused: false, muted: false });
});

for (const cause of ['play() is refused', 'motion is reduced']) {
  test(`the poster stays until the clip has started, when ${cause}`, async ({ app, page }) => {
    if (cause.startsWith('play')) await refuse(page, 'all');
    else await page.emulateMedia({ reducedMotion: 'reduce' });
    await app.show({ slides: [{ src: MP4, poster: BLUE }] });
    await expectClip(page, { readyState: 4 });
    await app.painted(30);
    await app.expectSeen([0, 0, 255]);
    await page.evaluate(() => (lab.refuses = ''));
    await app.call('pause');
    await app.painted();
    await app.call('play');
    await app.expectSeen([0, 255, 0]);
  });
}

test('one with neither poster nor frame is passed over, as under Low Power Mode on iOS (mocked)', async ({
  app,
  page,
}) => {
  await refuse(page, 'all');
  await page.evaluate(() => {
    const { set } = Object.getOwnPropertyDescriptor(HTMLMediaElement.prototype, 'src')!;
    Object.defineProperty(HTMLVideoElement.prototype, 'src', {
      get() {
        return this.getAttribute('src');
      },
      set(src) {
        this.preload = 'none';
        set!.call(this, src);
      },
    });
  });
  await app.show({
    slides: [RED, MP4, { src: `${MP4}?2`, poster: BLUE }],
    ...QUICK,
    order: 'once',
    loadTimeout: 1e5,
  });
  expect(await app.route(1)).toEqual([2]);
  expect(await app.events('slideError')).toMatchObject([{ index: 1, reason: 'error' }]);
  await app.expectSeen([0, 0, 255]);
});

test('a poster of another shape goes when the clip is in', async ({ app }) => {
  await app.show({
    slides: [{ src: '/test/tall.mp4', poster: BLUE }],
    fit: 'contain',
    controls: false,
  });
  await app.expectSeen([0, 255, 0]);
  await app.expectSeen([0, 0, 0], [0.1, 0.4]);
});

test("the system's pause of a clip with sound is the user's, and so is its play", async ({
  app,
  page,
}) => {
  await app.show({ slides: [{ src: SOUND, muted: false, interval: 1e6 }, RED] });
  await expectClip(page, { paused: false });
  await video(page).evaluate((clip) => clip.pause());
  await app.expectHolds('paused');
  await expectClip(page, { paused: true });
  await video(page).evaluate((clip) => clip.play());
  await app.expectHolds();
});

test('a clip that is paused since another one sounds does not pause the slideshow, as on iOS (mocked)', async ({
  app,
  page,
}) => {
  await page.evaluate(() =>
    document.addEventListener(
      'play',
      ({ target }: any) => {
        for (const other of document.querySelectorAll('video'))
          if (other !== target && !other.muted && !target.muted && !target.paused) other.pause();
      },
      true,
    ),
  );
  const slides = [1, 2].map((n) => ({ src: `${SOUND}?${n}`, muted: false, interval: 300 }));
  await app.mount(
    { slides, ...QUICK },
    { slides: slides.slice(1), style: { position: 'fixed', top: 0, width: '100px' } },
  );
  await app.until('dissolveEnd', 3);
  expect(await app.events('held')).toEqual([]);
});

test('a media fragment sets where a clip starts and ends, also when it loops', async ({
  app,
  page,
}) => {
  await page.evaluate(() => {
    lab.times = [];
    document.addEventListener(
      'timeupdate',
      ({ target }: any) => target.src && lab.times.push(target.currentTime),
      true,
    );
  });
  const times = () => page.evaluate(() => lab.times as number[]);
  const src = '/test/padded.mp4#t=1,2';
  await app.show({ slides: [src, RED], interval: 1e6, transitionDuration: 200 });
  await app.until('dissolveEnd');
  await app.set({ slides: [src] });
  await expect
    .poll(async () => (await times()).filter((time, at, all) => time < all[at - 1]).length)
    .toBeGreaterThan(2);
  expect((await times()).filter((time) => time < 0.99 || time > 2.5)).toEqual([]);
});

test('no letter of a cue lies under the controls', async ({ app, page }) => {
  await page.setViewportSize({ width: 390, height: 220 });
  await page.addStyleTag({
    content: '::cue { color: #f00; background: #f00 } dissolve-controls { opacity: 0 !important }',
  });
  const cues =
    'WEBVTT\n\n00:00.000 --> 01:00.000\nThe first line of a long cue\nand the second line of it';
  const tracks = [
    { src: `data:text/vtt,${encodeURIComponent(cues)}`, kind: 'captions', default: true },
  ];
  await app.show({ slides: [{ src: MP4, tracks, interval: 1e6 }, BLUE], indicators: true });
  const redRows = async () => {
    const frame = await app.frame();
    return Array.from({ length: 220 }, (_, y) => y).filter(
      (y) => frame.at(0.5, y / 219)[0] > frame.at(0.5, y / 219)[1] + 100,
    );
  };
  await expect.poll(async () => (await redRows()).length).toBeGreaterThan(15);
  expect(Math.max(...(await redRows()))).toBeLessThan(
    (await page.locator('.dissolve-toggle').boundingBox())!.y,
  );
});

test('a last clip that loops stops with a slideshow that has finished', async ({ app, page }) => {
  await app.show({
    slides: [RED, { src: '/test/short.mp4', interval: 500 }],
    ...QUICK,
    order: 'once',
  });
  await app.until('finished');
  await expectClip(page, { paused: true });
});

test("a clip's fill is blurred where a canvas has no filter, as in Safari (mocked)", async ({
  app,
  page,
}) => {
  await page.evaluate(() =>
    Object.defineProperty(CanvasRenderingContext2D.prototype, 'filter', { set: () => undefined }),
  );
  await app.show({ slides: ['/test/tall.mp4'], fit: 'blur' });
  await expect(page.locator('canvas')).toHaveCSS('filter', /blur/);
});

test('with controls, the user plays a clip in a paused slideshow', async ({ app, page }) => {
  await app.show({ slides: [{ src: '/test/padded.mp4', controls: true }, RED], paused: true });
  await video(page).evaluate((clip) => clip.play());
  await expect
    .poll(() => video(page).evaluate(({ currentTime }) => currentTime))
    .toBeGreaterThan(0.6);
  expect(await app.call('isPaused')).toBe(true);
});

const MARKUP = { template: 'markup', ...BY_HAND, pauseOnHover: false };

test('the embedded player plays where nothing loads before play(), as on iOS (mocked)', async ({
  app,
  page,
}) => {
  await app.mount();
  await page.evaluate(() => {
    // The rule: `suspend` at once, and no `canplay` until it has been asked to play.
    const create = document.createElement.bind(document);
    document.createElement = (tag, options) =>
      Object.assign(create(tag, options), tag === 'audio' && { preload: 'none' });
  });
  await page.mouse.click(600, 10);
  await app.show({
    slides: ['/test/sound.mp4', '/test/sound.mp4?2'],
    ...MARKUP,
    template: 'player',
  });
  await expect(page.locator(`${SHOWN} audio`)).toHaveJSProperty('paused', false);
  expect(await app.route(1)).toEqual([1]);
});
