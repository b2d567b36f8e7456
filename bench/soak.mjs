// Plays for as long as a kiosk would in days, and checks that nothing stalls and nothing is kept.
import assert from 'node:assert/strict';
import { keptBy } from '../e2e/support/memory.mjs';
import { serveLab } from '../e2e/support/server.mjs';
import { launchChromium } from '../scripts/browsers.mjs';

/* global lab */

const TRANSITIONS = 10_000;
const SLIDESHOWS = 500;
const BATCH = 1000;
const LONGEST_RUN = 30 * 60_000;

/** Runs in the page, and leaves its steps on `lab`. */
function install() {
  /** Longer than the longest wait before a broken picture is tried again, in ms. */
  const STALL = 10_000;
  let seed = 1;
  const random = (below) => (seed = (seed * 48271) % 2147483647) % below;
  const all = Array.from(
    { length: 30 },
    (_, at) =>
      `/test/${at}.jpg?size=64x${20 + 3 * at}${at % 10 === 7 ? '&fault=404&delay=30' : ''}`,
  );
  const inputs = {
    slides: all,
    interval: 0,
    transitionDuration: 10,
    kenBurns: true,
    indicators: true,
  };
  const meddlings = [
    () => lab.show().next(),
    () => lab.show().previous(),
    () => lab.show().goTo(random(30)),
    () => lab.set({ slides: all.slice(random(10), 20 + random(11)) }),
    () => lab.set({ slides: all.toReversed() }),
    () => lab.set({ order: ['loop', 'bounce', 'shuffle'][random(3)] }),
    () => lab.set({ effect: ['cross', 'sequence', 'slide'][random(3)] }),
  ];
  const frame = () => new Promise(requestAnimationFrame);

  lab.play = async (count) => {
    if (!lab.show()) lab.mount(inputs);
    lab.set({ interval: 0, paused: false });
    const tally = { dissolveEnd: 0, slideError: 0 };
    for (let lastEnd = performance.now(); tally.dissolveEnd < count; await frame()) {
      for (const { type } of lab.events.splice(0)) {
        tally[type]++;
        if (type === 'dissolveEnd') lastEnd = performance.now();
      }
      if (performance.now() - lastEnd > STALL) throw new Error('The slideshow has stalled.');
      if (!random(12)) meddlings[random(meddlings.length)]();
    }
    return tally;
  };

  /** Brings the slideshow to the same state before each count. */
  lab.rest = async () => {
    lab.set({ ...inputs, order: 'loop', interval: 1e6, paused: true });
    lab.show().goTo(0);
    for (let frames = 0; frames < 60; frames++) await frame();
    lab.events.length = 0;
  };

  lab.churn = async (count) => {
    const kept = { ...inputs, interval: 1e6, paused: true, style: { height: '100px' } };
    for (let made = 0; made < count; made++) {
      lab.mount(kept, inputs);
      for (let frames = random(8); frames > 0; frames--) await frame();
      lab.mount(kept);
    }
  };
}

const site = await serveLab();
const browser = await launchChromium();
const deadline = setTimeout(() => browser.close(), LONGEST_RUN);
try {
  const page = await browser.newPage({ viewport: { width: 320, height: 300 } });
  const errors = [];
  page.on('pageerror', (error) => errors.push(error.message));
  page.on(
    'console',
    (message) => message.text().startsWith('ERROR') && errors.push(message.text()),
  );
  await page.goto(`${site.origin}/lab/client/slideshow`);
  await page.waitForFunction(() => globalThis.lab?.stable);
  await page.evaluate(install);

  const count = async () => {
    await page.evaluate(() => lab.rest());
    return keptBy(page);
  };

  await page.evaluate(() => lab.play(500).then(() => lab.churn(50)));
  const counts = { 'warmed up': await count() };
  for (let played = BATCH; played <= TRANSITIONS; played += BATCH) {
    const { slideError } = await page.evaluate((batch) => lab.play(batch), BATCH);
    assert.ok(slideError > 0);
    console.log(`${played} transitions; ${slideError} broken pictures in the last ${BATCH}`);
  }
  counts.played = await count();
  await page.evaluate((slideshows) => lab.churn(slideshows), SLIDESHOWS);
  counts['created and destroyed'] = await count();
  console.table(counts);

  const [warm, ...later] = Object.values(counts);
  for (const { nodes, listeners, heap } of later) {
    assert.deepEqual([nodes, listeners], [warm.nodes, warm.listeners]);
    assert.ok(heap - warm.heap < 1e6, 'The heap has grown by more than 1 MB.');
  }
  assert.deepEqual(errors, []);
} finally {
  clearTimeout(deadline);
  await browser.close();
  site.close();
}
