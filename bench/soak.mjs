// Plays for as long as a kiosk would in days, and checks that nothing stalls and nothing is kept.
import assert from 'node:assert/strict';
import { openReplies } from '../e2e/support/clips.mjs';
import { heapOf, keptBy } from '../e2e/support/memory.mjs';
import { serveLab } from '../e2e/support/server.mjs';
import { launchChromium } from '../scripts/browsers.mjs';

/* global lab */

const TRANSITIONS = Number(process.argv[2] ?? 10_000);
const SLIDESHOWS = 500;
const BATCH = 500;
const LONGEST_RUN = 30 * 60_000;

/** Runs in the page, and leaves its steps on `lab`. */
function install() {
  /** Longer than the longest wait before a broken picture is tried again, in ms. */
  const STALL = 10_000;
  let seed = 1;
  const random = (below) => (seed = (seed * 48271) % 2147483647) % below;
  // Every third is late, has a placeholder, and is large enough to be made smaller.
  const picture = (at) => {
    const isLarge = at % 3 === 0;
    const size = isLarge ? '1000x600&delay=160&cache=no-store' : `64x${20 + 3 * at}`;
    const src = `/test/${at}.jpg?size=${size}${at % 10 === 7 ? '&fault=404&delay=30' : ''}`;
    if (at === 5) return 'ff0000-900x600.jpg';
    return isLarge ? { src, placeholder: '/test/a.png?size=8x6' } : src;
  };
  const clips = [
    '/test/short.mp4?',
    ...['green.mp4?', 'blue.webm?', 'no-length.webm?', 'tall.mp4?'].flatMap((file) =>
      [0, 40].map((interval) => ({ src: `/test/${file}${interval}`, interval })),
    ),
  ];
  const faults = ['404', 'stall', 'cut', 'hang', 'text'];
  const broken = (fault) => ({ src: `/test/padded.mp4?fault=${fault}` });
  const withClips = (fault) => {
    const ten = [...clips, broken(fault)];
    return Array.from({ length: 30 }, (_, at) => (at % 3 === 1 ? ten.pop() : picture(at)));
  };
  const stills = Array.from({ length: 30 }, (_, at) => picture(at));
  let all = stills;
  const inputs = {
    slides: all,
    interval: 0,
    transitionDuration: 10,
    loadTimeout: 500,
    kenBurns: true,
    indicators: true,
    zoomable: true,
  };
  const meddlings = [
    () => lab.show().next(),
    () => lab.show().previous(),
    () => (lab.zoom().zoomTo(2), lab.show().next()),
    () => lab.show().goTo(random(30)),
    () => lab.set({ slides: all.slice(random(10), 20 + random(11)) }),
    () => lab.set({ slides: all.toReversed() }),
    () => lab.set({ order: ['loop', 'bounce', 'shuffle'][random(3)] }),
    () => lab.set({ effect: ['cross', 'sequence', 'slide'][random(3)] }),
  ];
  const frame = () => new Promise(requestAnimationFrame);

  const { createObjectURL, revokeObjectURL } = URL;
  lab.blobs = new Set();
  URL.createObjectURL = (blob) => [...lab.blobs.add(createObjectURL(blob))].at(-1);
  URL.revokeObjectURL = (url) => (lab.blobs.delete(url), revokeObjectURL(url));

  const loaded = new Set();
  document.addEventListener('loadstart', ({ target }) => loaded.add(target), true);
  /** How many clips hold a decoder. The others are forgotten, so that they can be collected. */
  lab.decoders = () => {
    for (const video of loaded) if (!video.src && !video.readyState) loaded.delete(video);
    return loaded.size;
  };

  /** With `mixed`, a third of the slides are clips, of which one in ten is broken or stalls. */
  lab.play = async (count, mixed) => {
    if (!lab.show()) lab.mount(inputs);
    all = mixed ? withClips(faults[faults.push(faults.shift()) - 1]) : stills;
    lab.set({ slides: all, interval: 0, paused: false });
    const tally = { dissolveEnd: 0, slideError: 0, decoders: 0 };
    for (let lastEnd = performance.now(); tally.dissolveEnd < count; await frame()) {
      for (const { type } of lab.events.splice(0)) {
        tally[type]++;
        if (type === 'dissolveEnd') lastEnd = performance.now();
      }
      if (performance.now() - lastEnd > STALL) throw new Error('The slideshow has stalled.');
      tally.decoders = Math.max(tally.decoders, lab.decoders());
      if (lab.zoom().isZoomed() && !random(5)) lab.zoom().zoomTo(1);
      if (!random(mixed ? 40 : 12)) meddlings[random(meddlings.length)]();
    }
    return tally;
  };

  /** Brings the slideshow to the same state before each count. */
  lab.rest = async () => {
    lab.set({ ...inputs, order: 'loop', interval: 1e6, paused: true });
    lab.zoom().zoomTo(1);
    lab.show().goTo(1);
    for (let frames = 0; frames < 60; frames++) await frame();
    lab.events.length = 0;
  };

  lab.churn = async (count) => {
    const kept = { ...inputs, interval: 1e6, paused: true, style: { height: '100px' } };
    for (let made = 0; made < count; made++) {
      lab.mount(kept, { ...inputs, slides: withClips('stall'), index: made % 3 });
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
  await page.goto(
    `${site.origin}/lab/client/slideshow-with?with=video,loader,downscaling,placeholders,fill`,
  );
  await page.waitForFunction(() => globalThis.lab?.stable);
  await page.evaluate(install);

  const count = async () => {
    await page.evaluate(() => lab.rest());
    const decoders = await page.evaluate(() => lab.decoders());
    const { nodes, listeners } = await keptBy(page);
    const blobs = await page.evaluate(() => lab.blobs.size);
    return {
      nodes,
      listeners,
      decoders,
      blobs,
      connections: openReplies(''),
      ...(await heapOf(page)),
    };
  };

  await page.evaluate(() => lab.play(500, true).then(() => lab.churn(50)));
  const counts = { 'warmed up': await count() };
  for (let played = BATCH; played <= TRANSITIONS; played += BATCH) {
    const mixed = played % (4 * BATCH) === 0;
    const { slideError, decoders } = await page.evaluate(
      (args) => lab.play(...args),
      [BATCH, mixed],
    );
    assert.ok(slideError > 0 && decoders <= 3 && (decoders > 0 || !mixed));
    console.log(
      `${played} transitions; lately ${slideError} errors, and ${decoders} clips at once`,
    );
  }
  counts.played = await count();
  await page.evaluate((slideshows) => lab.churn(slideshows), SLIDESHOWS);
  counts['created and destroyed'] = await count();
  console.table(counts);

  const [warm, ...later] = Object.values(counts);
  for (const { nodes, listeners, decoders, blobs, connections, objects } of later) {
    assert.deepEqual([nodes, listeners, blobs], [warm.nodes, warm.listeners, warm.blobs]);
    assert.deepEqual([decoders, connections], [0, 0]);
    assert.ok(
      objects - warm.objects < 100_000,
      "The heap's objects have grown by more than 100 kB.",
    );
  }
  assert.deepEqual(errors, []);
} finally {
  clearTimeout(deadline);
  await browser.close();
  site.close();
}
