import { expect, expectSteadyBrightness, record, test } from './support/lab';

const animationsOf = (locator, property) =>
  locator.evaluate(
    (element, property) =>
      element
        .getAnimations()
        .filter(({ effect }) => property in effect.getKeyframes()[0])
        .map(({ effect }) => ({
          duration: effect.getTiming().duration,
          values: effect.getKeyframes().map((keyframe) => keyframe[property]),
        })),
    property,
  );

/** Notes each animation as Angular starts it, since a short one could be missed by asking. */
async function openAndSpy(app) {
  await app.page.addInitScript(() => {
    const { animate } = Element.prototype;
    const started = ((globalThis as any).started = [] as any[]);
    Element.prototype.animate = function (keyframes: any, timing: any) {
      const opacity = keyframes.map((keyframe) => keyframe.opacity);
      if (opacity[0] !== undefined)
        started.push([this.textContent, opacity.join('>'), timing.duration]);
      return animate.call(this, keyframes, timing);
    };
  });
  await app.open('client/triggers');
  await app.painted();
  return () => app.page.evaluate(() => (globalThis as any).started);
}

test('a cross dissolve by trigger lasts as long as asked, and keeps its brightness', async ({
  app,
  page,
}) => {
  const started = await openAndSpy(app);
  const frames = await record(page, async () => {
    for (let turn = 1; turn <= 4; turn++) {
      await page.evaluate(() => lab.cross.next());
      await app.until('dissolveEnd', turn);
      await expect(page.locator('.track').nth(turn % 2)).toBeHidden();
    }
  });
  expectSteadyBrightness(frames);
  expect(await started()).toEqual(
    expect.arrayContaining([
      ['', '1>0', 600],
      ['', '0>1', 600],
    ]),
  );
});

test('a sequence by trigger takes its duration from params', async ({ app, page }) => {
  const started = await openAndSpy(app);
  await page.evaluate(() => lab.sequence.next());
  await expect.poll(started).toEqual([
    ['One', '1>0', 400],
    ['Two', '0>1', 400],
  ]);
  await expect(page.locator('h1:visible')).toHaveText('Two');
});

test('the Ken Burns trigger zooms, and goes on while its track leaves', async ({ app, page }) => {
  await app.open('client/triggers');
  const [b, a] = await page.locator('.track').all();
  const zoom = [{ duration: 5000, values: ['scale(1)', 'scale(1.2)'] }];
  await expect.poll(() => animationsOf(a, 'transform')).toEqual(zoom);
  await a.evaluate((track) => track.getAnimations().forEach((move) => (move.playbackRate = 0.01)));
  await page.evaluate(() => lab.cross.next());
  await expect.poll(() => animationsOf(b, 'transform')).toEqual(zoom);
  expect(await animationsOf(a, 'transform')).toEqual(zoom);
});
