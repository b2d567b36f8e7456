// A seeded monkey: the viewer and a zoomable slideshow behind the router, then a box and an image,
// then a dragged fade.
// node bench/monkey.mjs [episodes] [first seed]
import assert from 'node:assert/strict';
import { serveLab } from '../e2e/support/server.mjs';
import { launchChromium } from '../scripts/browsers.mjs';
import { dragEpisode } from './monkey-drag.mjs';
import { markupEpisode } from './monkey-markup.mjs';

/* global lab */

const [EPISODES = 40, FIRST_SEED = 1] = process.argv.slice(2).map(Number);
const STEPS = 25;
const SLIDES = [
  ...['ff0000', '00ff00', '0000ff'].map((colour) => ({
    src: `/test/${colour}.jpg?delay=60`,
    thumbnail: `/test/${colour}.jpg?size=64x36`,
  })),
  { src: '/test/a.jpg?fault=404', thumbnail: '/test/a.jpg' },
  { src: '/test/green.mp4', thumbnail: '/test/a.jpg', controls: true },
];

const randomFrom = (seed) => (below) => (seed = (seed * 48271) % 2147483647) % below;

/** Afterwards the page must be as it was. */
async function viewerEpisode(page, origin, random) {
  const session = await page.context().newCDPSession(page);
  const touch = (type, ...points) =>
    session.send('Input.dispatchTouchEvent', {
      type,
      touchPoints: points.map(([x, y], id) => ({ x, y, id })),
    });
  const point = () => [10 + random(340), 10 + random(340)];
  const stroke = async (fingers, moves) => {
    await touch('touchStart', ...Array.from({ length: fingers }, point));
    for (let move = 0; move < moves; move++)
      await touch('touchMove', ...Array.from({ length: fingers }, point));
    await touch('touchEnd');
  };
  const list = () =>
    page.evaluate(
      (slides) =>
        lab.router.url.includes('gallery') &&
        lab.set({ slides, fromShow: true, zoomable: true, buttons: true }),
      SLIDES.slice(random(2), random(8) ? undefined : 0),
    );
  const step = (by) =>
    page.evaluate((by) => {
      // It stays within the app.
      if (navigation.currentEntry.index + by >= 2) history.go(by);
    }, by);
  const ACTIONS = [
    () => page.evaluate((index) => lab.viewing.set(index), random(5)),
    () => page.evaluate((index) => lab.viewing.set(index), random(5)),
    () =>
      page.evaluate(
        () => lab.router.url.includes('gallery') && void lab.view({ origin: lab.show() }),
      ),
    () => page.keyboard.press(['Escape', 'ArrowRight', '+', 'End'][random(4)]),
    () => step([-1, -1, 1, 1, -2][random(5)]),
    () =>
      page.evaluate((path) => lab.go(`client/${path}`), random(3) ? 'gallery' : 'empty').then(list),
    () => stroke(1, 0),
    () => stroke(1 + random(2), 3),
    () =>
      page.setViewportSize(random(2) ? { width: 360, height: 640 } : { width: 640, height: 360 }),
    list,
  ];

  await page.goto(`${origin}/lab/client/empty?with=video`);
  await page.waitForFunction(() => globalThis.lab?.stable);
  // Two steps back are then still in the app, and an unlucky tap follows no link out of it.
  await page.evaluate(async () => {
    addEventListener(
      'click',
      (event) => event.target.closest?.('main a') && event.preventDefault(),
    );
    addEventListener('error', ({ message }) => console.error(`ERROR ${message}`));
    for (const path of ['empty?1', 'empty?2', 'gallery']) await lab.go(`client/${path}`);
  });
  await list();
  for (let count = 0; count < STEPS; count++) {
    await ACTIONS[random(ACTIONS.length)]();
    await page.waitForTimeout([0, 0, 30, 400][random(4)]);
  }

  const stateOf = () =>
    page.evaluate(() => ({
      dialogs: document.querySelectorAll('dialog').length,
      body: document.body.getAttribute('style'),
      restoration: history.scrollRestoration,
      agrees: `/lab${lab.router.url}` === location.pathname + location.search,
    }));
  const FREE = { dialogs: 0, body: null, restoration: 'auto', agrees: true };
  // A viewer may still be waiting for its turn.
  for (let tries = 0, calm = 0; tries < 40 && calm < 3; tries++) {
    await page.keyboard.press('Escape');
    await page.waitForTimeout(150);
    calm = (await stateOf()).dialogs ? 0 : calm + 1;
  }
  assert.deepEqual(await stateOf(), FREE);
  await page.evaluate(() => ((document.body.style.minHeight = '300vh'), scrollTo(0, 0)));
  await page.mouse.move(5, 5);
  // A wheel may miss a layout that has only just changed, and scrolls a pinched page within itself first.
  for (let turns = 0; !(await page.evaluate(() => scrollY)); turns++) {
    assert.ok(turns < 20, 'The page does not scroll.');
    await page.mouse.wheel(0, 200);
    await page.waitForTimeout(100);
  }
}

const site = await serveLab();
const browser = await launchChromium();
try {
  for (let seed = FIRST_SEED; seed < FIRST_SEED + EPISODES; seed++) {
    const page = await browser.newPage({ viewport: { width: 640, height: 360 }, hasTouch: true });
    const errors = [];
    page.on('pageerror', (error) => errors.push(error.message));
    page.on(
      'console',
      (message) => message.text().startsWith('ERROR') && errors.push(message.text()),
    );
    console.log(`Episode ${seed}`);
    await viewerEpisode(page, site.origin, randomFrom(seed * 7919));
    await markupEpisode(page, site.origin, randomFrom(seed * 7919));
    await page.setViewportSize({ width: 640, height: 360 });
    await dragEpisode(page, site.origin, randomFrom(seed * 7919));
    assert.deepEqual(errors, []);
    await page.close();
  }
} finally {
  await browser.close();
  site.close();
}
