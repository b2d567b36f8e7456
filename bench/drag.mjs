// A fade that is dragged by a finger, on a phone's screen.
import { setTimeout as delay } from 'node:timers/promises';
import { record } from '../scripts/frames.mjs';
import { metricsDuring } from './measures.mjs';

const MOVES = 120;
const FRAME = 1000 / 60;

export async function measureDrag(page) {
  await page.evaluate(() => {
    const urls = [0, 1, 2, 3, 4].map((index) => `/photo/${index}.jpg`);
    const onRender = () => (window.renders = (window.renders ?? 0) + 1);
    return window.start(window.box, urls, { rest: 1e6, fade: 1000, onSlide: () => 0, onRender });
  });
  await delay(1500);
  const session = await page.context().newCDPSession(page);
  const touch = (type, x) =>
    session.send('Input.dispatchTouchEvent', { type, touchPoints: [{ x, y: 300 }] });
  // The start of a drag is a change of state, and may load a picture. Only the moves are measured.
  await touch('touchStart', 370);
  for (const x of [350, 340, 330]) await touch('touchMove', x);
  await delay(1000);

  const renders = () => page.evaluate(() => window.renders ?? 0);
  const before = await renders();
  let frames;
  const { TaskDuration } = await metricsDuring(page, async () => {
    const drag = async () => {
      // At the rate of the screen, without waiting for the page.
      const [start, moves] = [performance.now(), []];
      for (let move = 1; move <= MOVES; move++) {
        moves.push(touch('touchMove', 330 - 2 * move));
        await delay(start + move * FRAME - performance.now());
      }
      await Promise.all(moves);
    };
    frames = await record(page, drag, { maxWidth: 100 });
  });
  return {
    frames: frames.filter(({ png }, at) => at && !png.equals(frames[at - 1].png)).length,
    'main thread, ms': 1000 * TaskDuration,
    'change detections': (await renders()) - before,
  };
}
