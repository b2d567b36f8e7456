// With `effect="slide"` a drag scrubs the same keyframes that a step plays. The page is 640 px wide.
import { BLUE, expect, finger, GREEN, holdReplies, record, RED, RGB, test } from '../support/lab';

test.use({ hasTouch: true });

const SLIDING = { slides: RGB, effect: 'slide', interval: 1e6, transitionDuration: 1500 };

/** Where the colour changes along a row, as a share of the width. */
function seamOf(frame) {
  const shares = Array.from({ length: 100 }, (_, at) => (at + 0.5) / 100);
  const strongest = (x) => frame.at(x, 0.4).findIndex((value) => value > 127);
  return shares.find((x) => strongest(x) !== strongest(0.005)) ?? 1;
}
const expectSeam = (app, share) =>
  expect.poll(async () => Math.abs(seamOf(await app.frame()) - share)).toBeLessThan(0.02);

test('a drag that begins while a slide is moving follows from the new slide', async ({
  app,
  page,
}) => {
  await app.show({ ...SLIDING, transitionDuration: 8000 });
  await app.expectSeen([255, 0, 0]);
  await app.set({ interval: 0 });
  await app.until('dissolveStart');
  await (await finger(page)).drag([500, 100], [-320, 0]);
  await app.expectSeen([0, 0, 255], [0.75, 0.4]);
  await expectSeam(app, 0.5);
  await app.expectSeen([0, 255, 0], [0.25, 0.4]);
});

test('a neighbour that loads late eases to the finger, and shows no gap', async ({ app, page }) => {
  const release = await holdReplies(page, `**${GREEN}`);
  await app.show({ ...SLIDING, slides: [RED, GREEN, BLUE] });
  await app.expectSeen([255, 0, 0]);
  await (await finger(page)).drag([500, 100], [-320, 0]);
  const frames = await record(
    page,
    async () => (await app.painted(), release(), expectSeam(app, 0.5)),
  );
  expect(frames.map(seamOf).filter((seam) => seam > 0.55 && seam < 0.99).length).toBeGreaterThan(0);
  for (const frame of frames) expect(Math.max(...frame.at(0.99, 0.4))).toBeGreaterThan(127);
});

test('in right-to-left text the slides follow the finger too', async ({ app, page }) => {
  await app.show({ ...SLIDING, style: 'direction: rtl' });
  await app.expectSeen([255, 0, 0]);
  const touch = await finger(page);
  await touch.drag([100, 100], [160, 0]);
  await expectSeam(app, 0.25);
  await app.expectSeen([0, 255, 0], [0.1, 0.4]);
  await touch.lift();
  expect(await app.route(1)).toEqual([1]);
});

test('after a release the slides take their transitionDuration', async ({ app, page }) => {
  await app.show({ ...SLIDING, transitionDuration: 1e6 });
  await app.expectSeen([255, 0, 0]);
  const touch = await finger(page);
  await touch.drag([500, 100], [-160, 0]);
  await expectSeam(app, 0.75);
  await touch.lift();
  await app.until('dissolveStart');
  const durations = await page.evaluate(() =>
    document.getAnimations().map(({ effect }) => effect!.getTiming().duration),
  );
  expect(durations).toEqual([1e6, 1e6]);
});
