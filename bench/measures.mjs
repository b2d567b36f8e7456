// Each measure gets a fresh page with a contender loaded but not yet started.
import { setTimeout as delay } from 'node:timers/promises';
import { record } from '../scripts/frames.mjs';

const WARM_UP_SLIDES = 5;
const TIMED_SLIDES = 5;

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

/** The CPU time of the page's main thread while `work` runs, in ms. */
async function threadTime(page, work) {
  const session = await page.context().newCDPSession(page);
  await session.send('HeapProfiler.collectGarbage');
  await session.send('Performance.enable', { timeDomain: 'threadTicks' });
  const read = async () => {
    const { metrics } = await session.send('Performance.getMetrics');
    return 1000 * metrics.find(({ name }) => name === 'TaskDuration').value;
  };
  const before = await read();
  await work();
  return (await read()) - before;
}

export async function timePerSlide(page) {
  await prepare(page, 'photo', 5);
  await play(page);
  await slides(page, WARM_UP_SLIDES);
  return (await threadTime(page, () => slides(page, TIMED_SLIDES))) / TIMED_SLIDES;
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
