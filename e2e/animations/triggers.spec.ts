import { expect, expectSteadyBrightness, record, test } from '../support/lab';

/** Notes each animation as Angular starts it, since a short one could be missed by asking. */
async function openAndSpy(app) {
  await app.page.addInitScript(() => {
    const { animate } = Element.prototype;
    const started = ((globalThis as any).started = [] as any[]);
    Element.prototype.animate = function (keyframes: any, timing: any) {
      const opacity = keyframes.map((keyframe) => keyframe.opacity);
      if (opacity[0] !== undefined)
        started.push([this.textContent!.trim(), opacity.join('>'), timing.duration]);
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

test('the Ken Burns trigger zooms, goes on while its track leaves, and starts over', async ({
  app,
  page,
}) => {
  await app.open('client/triggers');
  const track = page.locator('.track').last();
  const zoom = () =>
    track.evaluate((element) => {
      const move = element
        .getAnimations()
        .find(({ effect }: any) => effect.getKeyframes()[0].transform);
      const { a: scale } = new DOMMatrix(getComputedStyle(element).transform);
      return { duration: move?.effect!.getTiming().duration, scale };
    });
  const step = async (turn) => {
    await page.evaluate(() => lab.cross.next());
    await app.until('dissolveEnd', turn);
    return (await zoom()).scale;
  };
  await expect.poll(async () => (await zoom()).duration).toBe(500_000);
  await track.evaluate((element) => (element.getAnimations()[0].currentTime = 250_000));

  const left = await step(1);
  expect(left).toBeGreaterThan(1.1);
  expect(left).toBeLessThan(1.13);
  expect(await step(2)).toBeLessThan(1.02);
});
