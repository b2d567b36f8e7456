// Records the demo's page on the services as the small animated picture in the README.
import { join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import sharp from 'sharp';
import { record } from './frames.mjs';
import { launchChromium } from './browsers.mjs';
import { ROOT } from './run.mjs';
import { serveFolder } from './serve.mjs';

const [LENGTH, FRAME_TIME] = [12_000, 125];
/** In a smaller window the headline's shade would cover the whole picture. */
const STRIP = { left: 0, top: 56, width: 1280, height: 680 };
const SIZE = { width: 640, height: 340 };

const site = await serveFolder(join(ROOT, 'dist/demo-app/browser'));
const browser = await launchChromium();
const page = await browser.newPage({ viewport: { width: 1280, height: 780 } });
await page.goto(`${site.origin}/services`, { waitUntil: 'networkidle' });
await page.addStyleTag({ content: '.bar { visibility: hidden }' });
const frames = await record(page, () => delay(LENGTH));
await browser.close();
site.close();

const stills = Array.from({ length: LENGTH / FRAME_TIME }, async (_, at) => {
  const { png } = frames.findLast(({ time }) => time <= frames[0].time + at * FRAME_TIME);
  const pixels = await sharp(png).extract(STRIP).resize(SIZE).ensureAlpha().raw().toBuffer();
  // WebP keeps blocks that barely change, which wrecks a fade. Clear corners force whole frames.
  pixels[3] = pixels[pixels.length - 1] = at % 2 ? 100 : 200;
  return sharp(pixels, { raw: { ...SIZE, channels: 4 } })
    .png()
    .toBuffer();
});
await sharp(await Promise.all(stills), { join: { animated: true } })
  .webp({ quality: 60, delay: stills.map(() => FRAME_TIME) })
  .toFile(join(ROOT, 'docs/demo.webp'));
