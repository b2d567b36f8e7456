// The app's data may be anything, and may change at any time.
import { BLUE, BY_HAND, expect, GREEN, record, RED, RGB, SHOWN, test } from '../support/lab';

const PACE = { interval: 700, transitionDuration: 100 };

/** Sends a new list every 300 ms. `listOf` runs in the page, and is given the number of the poll. */
function poll(page, listOf: (poll: number) => unknown[]) {
  return page.evaluate(
    `let polls = 0; setInterval(() => lab.set({ slides: (${listOf})(++polls) }), 300)`,
  );
}

async function expectUsualPace(app) {
  const ends = await app.until('dissolveEnd', 4);
  expect(ends.map(({ to, cause }) => `${to} ${cause}`)).toEqual(
    [1, 2, 0, 1].map((to) => `${to} timer`),
  );
}

test('template slides that are fetched again play as if nothing had changed', async ({
  app,
  page,
}) => {
  const listOf = () =>
    ['red', 'lime', 'blue'].map((background, id) => ({ id, style: { background } }));
  await app.show({ slides: listOf(), template: 'tile', ...PACE });
  await poll(page, listOf);
  await expectUsualPace(app);
});

test('signed URLs that are renewed faster than they load play on, with trackBy', async ({
  app,
  page,
}) => {
  const listOf = (poll) =>
    [0, 1, 2].map((id) => ({ id, src: `/test/${id}.jpg?delay=400&signature=${poll}` }));
  await app.show({ slides: listOf(0), trackBy: 'id', ...PACE });
  await poll(page, listOf);
  await expectUsualPace(app);
  await expect(page.locator(`${SHOWN} img`)).not.toHaveAttribute('src', /signature=0/);
});

test('a list in which nothing stays the same still moves on', async ({ app, page }) => {
  const listOf = (poll) => [0, 1, 2].map((id) => ({ text: `${id} at ${poll}` }));
  await app.show({ slides: listOf(0), template: 'tile', ...PACE });
  await poll(page, listOf);
  for (const index of [1, 2, 0]) await app.expectIndex(index);
});

test('a tracked slide that is signed again keeps its element and its picture, and takes its new caption', async ({
  app,
  page,
}) => {
  const show = (src, caption) => ({
    slides: [
      { id: 1, src, caption },
      { id: 2, src: `${GREEN}?${caption}` },
    ],
  });
  await app.show({ ...show(RED, 'old'), trackBy: 'id', ...BY_HAND, kenBurns: true });
  const picture = await page.locator(`${SHOWN} img`).elementHandle();
  await app.set(show(`${RED}?new`, 'new'));
  await expect(page.locator(SHOWN)).toHaveText('new');
  expect(await picture!.evaluate((img: any) => [img.isConnected, img.getAttribute('src')])).toEqual(
    [true, RED],
  );
  for (const src of [`${GREEN}?new`, `${RED}?new`]) {
    await app.call('next');
    await expect(page.locator(`${SHOWN} img`)).toHaveAttribute('src', src);
  }
});

test('a broken slide is not asked for again at every poll', async ({ app, page }) => {
  const slides = [RED, `${GREEN}?fault=404`, BLUE];
  await app.show({ slides, ...BY_HAND });
  await app.until('slideError');
  for (let polls = 0; polls < 5; polls++) {
    await app.set({ slides });
    await app.painted(5);
  }
  await page.locator('[data-index="2"]').waitFor({ state: 'attached' });
  expect(await app.events('slideError')).toHaveLength(1);
});

test('a shuffled round takes in slides that are appended, and repeats none', async ({
  app,
  page,
}) => {
  const slides = Array.from({ length: 6 }, (_, id) => `${id}`);
  await app.show({
    slides,
    template: 'text',
    order: 'shuffle',
    interval: 1e6,
    transitionDuration: 0,
  });
  const seen = ['0'];
  for (let turn = 1; turn < 12; turn++) {
    if (turn <= 6) await app.set({ slides: slides.push(`${slides.length}`) && slides });
    await app.call('next');
    await app.until('dissolveEnd', turn);
    seen.push((await page.locator(SHOWN).textContent())!);
  }
  expect(new Set(seen).size).toBe(12);
});

const between = (value) => value > 20 && value < 235;

test('a list that is missing for a moment fades out, has no buttons, and the next fades in', async ({
  app,
  page,
}) => {
  await app.show({ slides: RGB, ...BY_HAND, transitionDuration: 600, zoomable: true });
  const frames = await record(page, async () => {
    await app.set({ slides: undefined });
    await expect(page.locator('dissolve-slideshow :is(button, img)')).toHaveCount(0);
    await app.set({ slides: [BLUE] });
    await app.expectSeen([0, 0, 255]);
  });
  const pixels = frames.map((frame) => frame.at(0.5, 0.4));
  expect([0, 2].map((channel) => pixels.some((pixel) => between(pixel[channel])))).toEqual([
    true,
    true,
  ]);
});
