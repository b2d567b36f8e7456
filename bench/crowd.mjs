// What it costs when every picture on a crowded screen arrives late, and when all of them change.
import { metricsDuring } from './measures.mjs';

/** They share a few files, so that they arrive together and the downloads are not what is measured. */
const FILES = 5;

export async function measureCrowd(page, way, count) {
  await page.evaluate(async (way) => {
    await fetch('/small/0.jpg?warm');
    window.show = await window.start(window.box, way);
  }, way);
  await page.route('**/small/*', (route) => setTimeout(() => route.continue(), 300));

  const timeToShow = async (turn) => {
    const urls = Array.from(
      { length: count },
      (_, at) => `/small/${(at + turn) % FILES}.jpg?${turn}`,
    );
    const { TaskDuration } = await metricsDuring(page, async () => {
      await page.evaluate((urls) => window.show(urls), urls);
      const isAtRest = () =>
        !document.querySelector('[data-state=loading], [data-arriving], [data-turn]') &&
        [...document.images].every(({ complete }) => complete);
      await page.waitForFunction(isAtRest, null, { polling: 500, timeout: 120_000 });
    });
    return 1000 * TaskDuration;
  };
  return { 'arrive late, ms': await timeToShow(0), 'all change, ms': await timeToShow(1) };
}
