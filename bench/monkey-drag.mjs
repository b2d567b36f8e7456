// The monkey's episode for the dragged fade, on a slideshow or a carousel. No frame may be too dark
// or too bright, and afterwards it must be at rest on what it was last given.
import assert from 'node:assert/strict';
import { isDeepStrictEqual } from 'node:util';
import { isDipOrGlare, record, toFrame } from '../scripts/frames.mjs';

/* global lab */

const STEPS = 50;
const COLOURS = ['ff0000', '00ff00', '0000ff'];

export async function dragEpisode(page, origin, random) {
  const pick = (list) => list[random(list.length)];
  const session = await page.context().newCDPSession(page);
  let fingers = [];
  const touch = (type, points) => {
    fingers = points;
    const touchPoints = points.map((x, id) => ({ x, y: 100, id }));
    return session.send('Input.dispatchTouchEvent', { type: `touch${type}`, touchPoints });
  };
  const move = async () => {
    if (!fingers.length) await touch('Start', [100 + random(440)]);
    const [from, to] = [fingers[0], 20 + random(600)];
    // Two fingers that moved apart would pinch the page.
    for (let step = 1; step <= 5 && fingers.length === 1; step++)
      await touch('Move', [from + ((to - from) * step) / 5]);
  };
  const urls = Array.from(
    { length: 6 },
    (_, at) =>
      `/test/${COLOURS[at % 3]}.${pick(['jpg', 'png'])}?n=${at}&` +
      (at ? pick(['', '', 'delay=80', 'delay=400', 'fault=404']) : ''),
  );
  const set = (inputs) => page.evaluate((inputs) => lab.set(inputs), inputs);
  const call = (method, argument) =>
    page.evaluate(([method, argument]) => void lab.show()[method](argument), [method, argument]);
  const ACTIONS = [
    ...Array(5).fill(move),
    ...Array(2).fill(() => fingers.length && touch(pick(['End', 'End', 'Cancel']), [])),
    () => fingers.length === 1 && !random(3) && touch('Start', [fingers[0], 10]),
    () => call(pick(['next', 'previous', 'toggle'])),
    () => call('goTo', random(6)),
    () =>
      set({
        slides: [urls[0], ...urls.slice(1).filter(() => random(3))],
        order: pick(['loop', 'once', 'shuffle']),
      }),
  ];

  await page.goto(`${origin}/lab/client/slideshow${pick(['', '-twin'])}`);
  await page.waitForFunction(() => globalThis.lab?.stable);
  const inputs = { interval: 400, transitionDuration: 300, kenBurns: !random(2), controls: false };
  await page.evaluate((inputs) => lab.mount(inputs), { slides: urls, ...inputs });
  await page.waitForFunction(() => lab.events.some(({ type }) => type === 'dissolveStart'));
  const frames = await record(
    page,
    async () => {
      for (let count = 0; count < STEPS; count++) {
        await pick(ACTIONS)();
        await page.waitForTimeout(pick([0, 0, 30, 120]));
      }
      if (fingers.length) await touch('End', []);
    },
    { maxWidth: 160 },
  );
  assert.deepEqual(frames.map((frame) => frame.at(0.5, 0.4)).filter(isDipOrGlare), []);

  await call('pause');
  await set({ slides: ['/test/ffffff.png?last'] });
  const stateOf = async () => ({
    colour: (await toFrame(await page.screenshot())).at(0.5, 0.4),
    ...(await page.evaluate(() => {
      const count = (type) => lab.events.filter((event) => event.type === type).length;
      return {
        unended: count('dissolveStart') - count('dissolveEnd'),
        holds: lab.show().holds(),
        fades: document.getAnimations().filter(({ effect }) => effect.getKeyframes()[0].opacity)
          .length,
      };
    })),
  });
  const expected = { colour: [255, 255, 255], unended: 0, holds: ['paused'], fades: 0 };
  for (let tries = 0; tries < 40 && !isDeepStrictEqual(await stateOf(), expected); tries++)
    await page.waitForTimeout(150);
  assert.deepEqual(await stateOf(), expected);
}
