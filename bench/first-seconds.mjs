// A user's first seconds on a slow link. The heroes are prerendered pages of the tests' app.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { gzipSync } from 'node:zlib';
import { imageServer } from '../e2e/support/image-server.mjs';
import { bundle } from '../scripts/bundle.mjs';
import { record } from '../scripts/frames.mjs';
import { ROOT } from '../scripts/run.mjs';
import { serve } from '../scripts/serve.mjs';
import { grainyPhoto } from './photos.mjs';
import { throttle } from './slow-link.mjs';

export const HEROES = {
  '<img fetchpriority="high">': 'server/plain',
  'dissolve-lib': 'server/alone',
  '… with a placeholder': 'server/placeholder',
  Swiper: 'client/empty',
  'dissolve-lib, with an image loader': 'server/loader',
  'NgOptimizedImage, with that loader': 'server/ng-image',
};

const SWIPER = `<link rel="stylesheet" href="/swiper.css"><script type="module" src="/swiper.js"></script>
  <div class="swiper"><div class="swiper-wrapper"><div class="swiper-slide">
  <img src="/test/00ff00.jpg" fetchpriority="high" style="width:100%;aspect-ratio:16/9;object-fit:cover"></div></div></div>`;

/** Every picture is the same photograph of about 1 MB. Swiper's hero stands in the same app's shell. */
export async function serveHeroes() {
  const photo = await grainyPhoto(0, 3000, 2000);
  const resize = imageServer(() => photo);
  const swiper = await bundle(`import Swiper from './bench/node_modules/swiper/swiper.mjs';
    import './bench/node_modules/swiper/swiper.css'; new Swiper('.swiper');`);
  const built = (path) => readFileSync(join(ROOT, 'dist/lab/browser', path), 'utf8');
  const textAt = (path) => {
    if (path.startsWith('/swiper')) return path.endsWith('.js') ? swiper.script : swiper.css;
    if (path.includes('client')) return built('index.csr.html').replace('<lab-root', `${SWIPER}$&`);
    return built(path.slice('/lab'.length) + (path.endsWith('.js') ? '' : '/index.html'));
  };
  return serve(({ pathname }, response) => {
    if (pathname.startsWith('/ipx')) return resize(response);
    if (pathname.startsWith('/test'))
      return response.writeHead(200, { 'content-type': 'image/jpeg' }).end(photo);
    const type =
      { js: 'text/javascript', css: 'text/css' }[pathname.split('.').at(-1)] ?? 'text/html';
    return response
      .writeHead(200, { 'content-type': type, 'content-encoding': 'gzip' })
      .end(gzipSync(textAt(pathname)));
  });
}

export async function measureHero(page, url) {
  await throttle(page);
  await page.addInitScript(() =>
    new PerformanceObserver((list) => (window.largest = list.getEntries().at(-1))).observe({
      type: 'largest-contentful-paint',
    }),
  );
  const frames = await record(page, async () => {
    await page.goto(url, { timeout: 60_000 });
    await delay(1200);
  });
  const { largest, firstPaint, bytes } = await page.evaluate(() => ({
    largest: window.largest.startTime,
    firstPaint: performance.timeOrigin + performance.getEntriesByType('paint')[0].startTime,
    bytes: performance
      .getEntriesByType('resource')
      .filter(
        ({ name, startTime }) => name.endsWith('.jpg') && startTime < window.largest.startTime,
      )
      .reduce((sum, { encodedBodySize }) => sum + encodedBodySize, 0),
  }));
  // The page is black, and before its first paint white. This point lies low in the box.
  const isEmpty = (frame) => new Set(frame.at(0.5, 0.22)).size === 1;
  const filled = frames.find((frame) => !isEmpty(frame));
  return { largest, empty: Math.max(0, filled.time - firstPaint), kilobytes: bytes / 1000 };
}

/** When the first and the third of eight photographs are in view, in ms. */
export async function measureStrip(page, withThumbnails) {
  await page.evaluate(() => Promise.all([0, 1, 2, 3, 4].map((at) => fetch(`/web/${at}.jpg?warm`))));
  await throttle(page);
  return page.evaluate(async (withThumbnails) => {
    const urls = Array.from({ length: 8 }, (_, index) => `/web/${index}.jpg`);
    const inView = await window.start(window.box, urls, withThumbnails);
    const began = performance.now();
    const times = {};
    while (!(times[0] && times[2]) && performance.now() - began < 60_000) {
      for (const index of [inView() ?? []].flat()) times[index] ??= performance.now() - began;
      await new Promise((resolve) => setTimeout(resolve, 10));
    }
    return { first: times[0], third: times[2] };
  }, withThumbnails);
}
