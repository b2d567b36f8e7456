// Each measure gets a fresh page with a contender loaded but not yet started.
import { setTimeout as delay } from 'node:timers/promises';
import { record } from '../scripts/frames.mjs';
import { cpuTimeDuring, peakMemoryDuring } from './processes.mjs';

const TIMED_SLIDES = 5;
/** By then the first picture is there, and the first fade has not begun. In ms. */
const START_UP = 400;
/** From the start of a fade until a little after its end, in ms. */
const WHOLE_FADE = 1300;

/** Makes the list, and gives the page `play()` and `slides(count)`, which waits for so many. */
function prepare(page, kind, count, rest = 1000) {
  return page.evaluate(
    ([kind, count, rest]) => {
      const urls = Array.from({ length: count }, (_, index) => `/${kind}/${index}.jpg`);
      let onSlide;
      window.slides = (left) => new Promise((resolve) => (onSlide = () => --left || resolve()));
      window.play = () =>
        window.start(window.box, urls, { rest, fade: 1000, onSlide: () => onSlide?.() });
    },
    [kind, count, rest],
  );
}

const play = (page) => page.evaluate(() => window.play());
const slides = (page, count) => page.evaluate((count) => window.slides(count), count);

/** How much Chromium's metrics of a page grow while `work` runs. Durations are CPU time, in s. */
export async function metricsDuring(page, work) {
  const session = await page.context().newCDPSession(page);
  await session.send('HeapProfiler.collectGarbage');
  await session.send('Performance.enable', { timeDomain: 'threadTicks' });
  const read = async () => (await session.send('Performance.getMetrics')).metrics;
  const before = await read();
  await work();
  return Object.fromEntries(
    (await read()).map(({ name, value }, at) => [name, value - before[at].value]),
  );
}

/** The CPU time of the page's main thread while `work` runs, in ms. */
async function threadTime(page, work) {
  return 1000 * (await metricsDuring(page, work)).TaskDuration;
}

/**
 * In ms for each slide: the main thread over a new page's first slides (`cold`). Then, over the next
 * ones, the main thread, the script among that, and all the browser's processes.
 */
export async function timePerSlide(page) {
  const timedSlides = () => slides(page, TIMED_SLIDES).then(() => delay(WHOLE_FADE));
  await prepare(page, 'photo', 5);
  await play(page);
  await delay(START_UP);
  const cold = await threadTime(page, timedSlides);
  let all;
  const { TaskDuration, ScriptDuration } = await metricsDuring(page, async () => {
    all = await cpuTimeDuring(page.context().browser(), timedSlides);
  });
  const [main, script] = [TaskDuration, ScriptDuration].map((time) => (1000 * time) / TIMED_SLIDES);
  return { cold: cold / TIMED_SLIDES, main, script, all: all / TIMED_SLIDES };
}

/** With JPEGs of 50 megapixels, or of 12 (`'phone'`), over six fades. It wants a browser of its own. */
export async function withHugePhotos(page, kind = 'huge') {
  const FADES = 6;
  // The server makes all four when one is first asked for, which would take a core from the first fades.
  await page.evaluate(
    (kind) => Promise.all([0, 1, 2, 3].map((at) => fetch(`/${kind}/${at}.jpg?made`))),
    kind,
  );
  await prepare(page, kind, 4, 3000);
  await play(page);
  let frames;
  const peak = await peakMemoryDuring(page.context().browser(), async () => {
    await slides(page, 2);
    await delay(2500);
    frames = await record(page, () => slides(page, FADES).then(() => delay(2500)), {
      maxWidth: 160,
    });
  });
  const shades = frames.map((frame) => frame.at(0.5, 0.5)[0]);
  const steps = shades.slice(1).map((shade, at) => Math.abs(shade - shades[at]));
  return {
    'frames per fade': Math.round(steps.filter(Boolean).length / FADES),
    'worst step, %': Math.round(Math.max(...steps) / 2.55),
    'peak MB': peak,
  };
}

export async function startUp(page, count) {
  await prepare(page, 'photo', count, 1e6);
  return threadTime(page, async () => {
    await play(page);
    await delay(700);
  });
}

export async function withThousandSlides(page) {
  let fetched = 0;
  page.on('request', (request) => (fetched += request.url().includes('/photo/')));
  await prepare(page, 'photo', 1000, 1e6);
  await play(page);
  await delay(3000);
  return { fetched, elements: await page.evaluate(() => window.box.querySelectorAll('*').length) };
}

export async function darkestFrame(page) {
  await prepare(page, 'white', 3);
  await play(page);
  await slides(page, 2);
  const frames = await record(page, () => slides(page, 3));
  return Math.min(...frames.map((frame) => frame.at(0.5, 0.4)[0]));
}

/** How many different frames are presented while the main thread is blocked for 600 ms. */
export async function framesWhileBlocked(page) {
  await prepare(page, 'photo', 5);
  await play(page);
  await slides(page, 1);
  let [from, to] = [];
  const frames = await record(page, async () => {
    [from, to] = await page.evaluate(async () => {
      await window.slides(2);
      await new Promise((resolve) => setTimeout(resolve, 250));
      const start = Date.now();
      while (Date.now() < start + 600);
      return [start, Date.now()];
    });
  });
  // A frame or two may have been on their way already.
  const during = frames.filter(({ time }) => time > from + 150 && time < to);
  return new Set(during.map(({ png }) => png.toString('base64'))).size;
}

/** Main-thread time per second while it is scrolled out of view, in ms. */
export async function timeOffScreen(page) {
  await prepare(page, 'photo', 5);
  await play(page);
  await slides(page, 1);
  await page.evaluate(() => (window.box.style.marginTop = '300vh'));
  await delay(2000);
  return (await threadTime(page, () => delay(4000))) / 4;
}
