// What it costs when 100 of a table's 1,000 values change at once, and when none does.
import { setTimeout as delay } from 'node:timers/promises';
import { metricsDuring } from './measures.mjs';

const CHANGES = 5;

export async function measureTable(page, way) {
  await page.evaluate(
    async (way) => void (window.change = await window.start(window.box, way)),
    way,
  );
  const change = async () => {
    await page.evaluate(() => window.change());
    await delay(1000);
  };
  await change();
  const fades = await page.evaluate(async () => {
    window.change();
    for (let frame = 0; frame < 4; frame++) await new Promise(requestAnimationFrame);
    return document.getAnimations().length;
  });
  await delay(1000);
  const changing = await metricsDuring(page, async () => {
    for (let turn = 0; turn < CHANGES; turn++) await change();
  });
  const resting = await metricsDuring(page, () => delay(2000));
  return {
    'ms per change': +((1000 * changing.TaskDuration) / CHANGES).toFixed(1),
    'fades per change': fades,
    'layouts per change': changing.LayoutCount / CHANGES,
    'ms/s at rest': +((1000 * resting.TaskDuration) / 2).toFixed(2),
  };
}
