// Records the demo's first page as the small animated picture in the README.
import { join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import sharp from 'sharp';
import { record } from '../e2e/support/frames.mjs';
import { launchChromium } from './browsers.mjs';
import { ROOT } from './run.mjs';
import { serveFolder } from './serve.mjs';

const [LENGTH, FRAME_TIME] = [12_000, 125];
const STRIP = { left: 0, top: 56, width: 640, height: 240 };

const site = await serveFolder(join(ROOT, 'dist/demo-app/browser'));
const browser = await launchChromium();
const page = await browser.newPage({ viewport: { width: 640, height: 380 } });
await page.goto(site.origin, { waitUntil: 'networkidle' });
const frames = await record(page, () => delay(LENGTH));
await browser.close();
site.close();

const stills = Array.from({ length: LENGTH / FRAME_TIME }, (_, at) => {
  const { png } = frames.findLast(({ time }) => time <= frames[0].time + at * FRAME_TIME);
  return sharp(png).extract(STRIP).toBuffer();
});
await sharp(await Promise.all(stills), { join: { animated: true } })
  .webp({ quality: 60, delay: stills.map(() => FRAME_TIME) })
  .toFile(join(ROOT, 'docs/demo.webp'));
