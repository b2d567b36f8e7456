// What a page of cards costs to render and to scroll through.
import { setTimeout as delay } from 'node:timers/promises';
import { metricsDuring } from './measures.mjs';
import { throttle } from './slow-link.mjs';

/** In px per frame, which is a brisk scroll. */
const SPEED = 120;

async function prepare(page, way, count) {
  await page.evaluate(
    async ([way, count]) => {
      const urls = Array.from({ length: count }, (_, index) => `/small/${index}.jpg`);
      await fetch('/small/4.jpg?warm');
      window.render = await window.start(window.box, way, urls);
      window.seen = { paint: 0, shift: 0 };
      const watch = (type, note) =>
        new PerformanceObserver((list) => list.getEntries().forEach(note)).observe({
          type,
          buffered: true,
        });
      watch(
        'largest-contentful-paint',
        ({ startTime }) => (window.seen.paint = startTime - window.began),
      );
      watch('layout-shift', ({ value }) => (window.seen.shift += value));
    },
    [way, count],
  );
}

const render = (page) => page.evaluate(() => ((window.began = performance.now()), window.render()));

export async function measureCards(page, way, count) {
  await prepare(page, way, count);
  let fetched = 0;
  page.on('request', () => fetched++);
  const rendering = await metricsDuring(page, () => render(page).then(() => delay(1500)));
  const atFirst = fetched;
  const scrolling = await metricsDuring(page, async () => {
    await page.evaluate(async (speed) => {
      for (let top = 0; top < document.body.scrollHeight; top += speed) {
        scrollTo(0, top);
        await new Promise(requestAnimationFrame);
      }
    }, SPEED);
    await delay(1000);
  });
  return {
    'render, ms': 1000 * rendering.TaskDuration,
    'scroll, ms': 1000 * scrolling.TaskDuration,
    'fetched at first': atFirst,
    'layout shift × 1000': await page.evaluate(() => 1000 * window.seen.shift),
    'elements each': (await page.locator('article *').count()) / count - 1,
  };
}

/** On a slow link, in ms from the render. */
export async function largestPaint(page, way, count) {
  await prepare(page, way, count);
  await throttle(page);
  await render(page);
  await delay(3000);
  return page.evaluate(() => window.seen.paint);
}
