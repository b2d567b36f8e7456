// The viewer beside PhotoSwipe, on 12-megapixel photographs, with a phone's screen and fingers.
import { setTimeout as delay } from 'node:timers/promises';
import { record } from '../scripts/frames.mjs';
import { throttle } from './slow-link.mjs';

const THUMBNAIL = { x: 60, y: 45 };
const FRAME = 1000 / 60;

async function setUp(page) {
  await page.evaluate(async () => {
    await Promise.all([0, 1, 2, 3, 4].map((at) => fetch(`/grainy/${at}.jpg?warm`)));
    const slides = Array.from({ length: 10_000 }, (_, at) => ({
      src: `/grainy/${at}.jpg`,
      thumbnail: `/small/${at}.jpg`,
    }));
    const linkTo = ({ src, thumbnail }) =>
      `<a href="${src}" style="float:left"><img src="${thumbnail}" style="width:120px;height:90px"></a>`;
    window.box.innerHTML = slides.slice(0, 6).map(linkTo).join('');
    await Promise.all([...document.images].map((img) => img.decode()));
    await window.start(window.box, slides);
  });
  const session = await page.context().newCDPSession(page);
  const touch = (type, ...touchPoints) =>
    session.send('Input.dispatchTouchEvent', { type: `touch${type}`, touchPoints });
  /** A finger is down for about a tenth of a second. */
  const tap = async () => {
    await touch('Start', THUMBNAIL);
    await delay(90);
    await touch('End');
  };
  /** Moves fingers at the rate of the screen, without waiting for the page. */
  const glide = async (steps, fingersAt) => {
    await touch('Start', ...fingersAt(0));
    const moves = [];
    for (let step = 1; step <= steps; step++) {
      moves.push(touch('Move', ...fingersAt(step / steps)));
      await delay(FRAME);
    }
    await Promise.all(moves);
    await touch('End');
  };
  return { tap, glide };
}

/** The frames that differ from the one before, while something is done and for some ms after. */
async function changesDuring(page, action, after) {
  let began;
  const frames = await record(
    page,
    async () => {
      await delay(300);
      began = Date.now();
      await action();
      await delay(after);
    },
    { maxWidth: 200 },
  );
  const changed = frames.filter(
    ({ png, time }, at) => at && time > began && !png.equals(frames[at - 1].png),
  );
  return changed.map(({ time }) => time - began);
}

export async function measureViewer(page) {
  const { tap, glide } = await setUp(page);
  const opening = await changesDuring(page, tap, 2000);
  const turn = (share) => [{ x: 330 - 260 * share, y: 300 }];
  const turning = await changesDuring(page, () => glide(15, turn), 2000);
  const pinch = (share) =>
    [-1, 1].map((side, id) => ({ id, x: 195 + side * (40 + 110 * share), y: 420 }));
  const pinching = await changesDuring(page, () => glide(40, pinch), 0);
  const within = (times, span) => times.filter((time) => time < times[0] + span).length;
  return {
    opening: within(opening, 333),
    turning: within(turning, 500),
    pinching: within(pinching, 600),
    elements: await page.locator(':is(.pswp, dissolve-viewer) *').count(),
  };
}

/** From the finger's going down to the first frame that moves, in ms. Nothing of the viewer is loaded yet. */
export async function timeToMove(page) {
  const { tap } = await setUp(page);
  await page.addStyleTag({ content: 'a { -webkit-tap-highlight-color: transparent }' });
  await throttle(page);
  return (await changesDuring(page, tap, 3000))[0];
}
