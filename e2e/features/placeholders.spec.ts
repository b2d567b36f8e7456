import { isBlend } from '../../scripts/frames.mjs';
import {
  BLUE,
  BY_HAND,
  expect,
  expectSteadyBrightness,
  GREEN,
  holdReplies,
  record,
  RED,
  SHOWN,
  test,
} from '../support/lab';

const tiny = (colour) => `/test/${colour}.png?size=16x9`;
const STILL = { ...BY_HAND, transitionDuration: 500, controls: false };
const PLACEHOLDER = 'dissolve-placeholder';

/** Lets a picture that has been kept back come, and gives the frames until it is wholly there. */
const arrive = (app, release, colour = [0, 255, 0]) =>
  record(app.page, async () => (release(), app.expectSeen(colour)));

test.describe('withPlaceholders()', () => {
  test.beforeEach(({ app }) => app.openWith('placeholders', 'fill', 'video'));

  for (const field of ['placeholder', 'thumbnail']) {
    test(`the first slide's ${field} fills the box, and its interval begins with its picture`, async ({
      app,
      page,
    }) => {
      const release = await holdReplies(page, '**/00ff00*');
      await app.show({
        slides: [{ src: GREEN, [field]: tiny('ff0000') }, BLUE],
        ...STILL,
        interval: 1500,
        kenBurns: true,
      });
      for (const point of [
        [0, 0],
        [1, 1],
        [0.5, 0.5],
      ])
        await app.expectSeen([255, 0, 0], point);
      await app.painted(100);
      expect(await page.locator('.dissolve-layer').count()).toBe(1);
      const released = await page.evaluate(() => performance.now());
      expectSteadyBrightness(
        await record(page, async () => (release(), app.until('dissolveStart'))),
      );
      expect((await app.events('dissolveStart'))[0].time - released).toBeGreaterThan(1500);
      await expect(page.locator(PLACEHOLDER)).toHaveCount(0);
    });
  }

  test('the timer waits for the picture, but a slide that is asked for comes in on its placeholder', async ({
    app,
    page,
  }) => {
    const release = await holdReplies(page, '**/00ff00*');
    await app.show({
      slides: [BLUE, { src: GREEN, placeholder: tiny('ff0000') }],
      ...STILL,
      interval: 0,
    });
    await app.painted(40);
    expect(await app.events('dissolveStart')).toEqual([]);
    await app.set({ interval: 1e6 });
    const frames = await record(page, async () => {
      await app.call('next');
      await app.until('dissolveEnd');
      await app.expectSeen([255, 0, 0]);
      release();
      await app.expectSeen([0, 255, 0]);
    });
    expectSteadyBrightness(frames);
  });

  test('no halo stays round a transparent picture', async ({ app, page }) => {
    const release = await holdReplies(page, '**/a.png*');
    await app.show({
      slides: [{ src: '/test/a.png?clear&mark=0.5,0.4', placeholder: tiny('0000ff') }],
      ...STILL,
    });
    await app.expectSeen([0, 0, 255], [0.1, 0.1]);
    release();
    await app.expectSeen([0, 0, 0], [0.1, 0.1]);
    await app.expectSeen([255, 0, 0]);
  });

  test('it goes with its item when the list changes', async ({ app, page }) => {
    await app.show({
      slides: [{ src: `${GREEN}?fault=hang`, placeholder: tiny('ff0000') }],
      ...STILL,
    });
    await app.set({ slides: [BLUE] });
    await app.expectSeen([0, 0, 255]);
    await expect(page.locator(PLACEHOLDER)).toHaveCount(0);
  });

  test('its shape decides nothing', async ({ app, page }) => {
    const release = await holdReplies(page, '**/00ff00*');
    await app.show({
      slides: [{ src: GREEN, placeholder: '/test/ff0000.png?size=4x16' }],
      ...STILL,
      fit: 'auto',
    });
    release();
    await app.expectSeen([0, 255, 0], [0, 0]);
    await expect(page.locator(`${SHOWN} .dissolve-picture img`)).toHaveCSS('object-fit', 'cover');
  });

  for (const [fault, reason] of [
    ['404&delay=800', 'error'],
    ['hang', 'timeout'],
  ]) {
    test(`a picture that then fails (${reason}) is reported and left, also in a paused slideshow`, async ({
      app,
    }) => {
      await app.show({
        slides: [{ src: `${GREEN}?fault=${fault}`, placeholder: tiny('ff0000') }, BLUE],
        ...STILL,
        paused: true,
        loadTimeout: 2500,
      });
      expect(await app.until('slideError')).toMatchObject([{ index: 0, reason }]);
      await app.expectSeen([0, 0, 255]);
    });
  }

  test('a broken placeholder is no error', async ({ app }) => {
    await app.show({
      slides: [{ src: `${GREEN}?delay=600`, placeholder: `${RED}?fault=404` }],
      ...STILL,
    });
    await app.expectSeen([0, 255, 0]);
    expect(await app.events('slideError')).toEqual([]);
  });

  test('a clip has one too', async ({ app, page }) => {
    const release = await holdReplies(page, '**/*.mp4');
    await app.show({ slides: [{ src: '/test/green.mp4', placeholder: tiny('ff0000') }], ...STILL });
    await app.expectSeen([255, 0, 0]);
    expect((await arrive(app, release)).map((frame) => frame.at(0.5, 0.4)).some(isBlend)).toBe(
      true,
    );
  });
});
