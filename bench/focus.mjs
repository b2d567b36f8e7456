// npm run bench:focus -- FOLDER [HEADS]
// The folder holds photographs N.jpg, and masks N.png that are white where the subject is.
// HEADS is a JSON file that gives some of them boxes [left, top, right, bottom], from 0 to 1.
import { readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import sharp from 'sharp';
import { launchChromium } from '../scripts/browsers.mjs';
import { bundle } from '../scripts/bundle.mjs';
import { serve } from '../scripts/serve.mjs';
import { hugePhoto } from './photos.mjs';

if (!process.argv[2]) throw new Error('Name a folder: npm run bench:focus -- FOLDER');
const [folder, headsFile] = process.argv
  .slice(2)
  .map((path) => resolve(process.env.INIT_CWD ?? '', path));
const heads = headsFile ? JSON.parse(readFileSync(headsFile)) : {};
const names = readdirSync(folder).filter((name) => name.endsWith('.jpg'));
if (!names.length) throw new Error(`There is no .jpg in ${folder}.`);

/** The masks of one photograph, by what they mark. */
async function masksOf(name) {
  const subject = await sharp(join(folder, name.replace(/jpg$/, 'png')))
    .greyscale()
    .removeAlpha()
    .raw()
    .toBuffer({ resolveWithObject: true });
  if (!heads[name]) return { subject };
  const { width, height } = subject.info;
  const data = subject.data.map((_, at) => {
    const [x, y] = [((at % width) + 0.5) / width, (Math.floor(at / width) + 0.5) / height];
    const inside = ([left, top, right, bottom]) => x > left && x < right && y > top && y < bottom;
    return heads[name].some(inside) ? 255 : 0;
  });
  return { subject, heads: { ...subject, data } };
}

/** How much of a mask a crop to the other orientation keeps, of the most that one could. */
function judgeOf({ data, info }) {
  const wide = info.width >= info.height;
  const [length, breadth] = wide ? [info.width, info.height] : [info.height, info.width];
  const crop = Math.round((breadth * 9) / 16);
  const marked = Array(length).fill(0);
  data.forEach(
    (value, at) => (marked[wide ? at % info.width : Math.floor(at / info.width)] += value > 127),
  );
  const from = (start) => marked.slice(start, start + crop).reduce((sum, count) => sum + count);
  const most = Math.max(...Array.from({ length: length - crop + 1 }, (_, start) => from(start)));
  return ({ x, y }) =>
    from(Math.max(0, Math.min(length - crop, Math.round((wide ? x : y) * length - crop / 2)))) /
    most;
}

const { script } = await bundle(
  "export { findFocus } from 'dissolve-lib'; export { default as smartcrop } from './bench/node_modules/smartcrop/smartcrop.js';",
  { withAngular: true },
);
const huge = await hugePhoto(0);
const site = await serve(({ pathname }, response) => {
  const name = decodeURIComponent(pathname.slice(1));
  const [type, body] = { '': ['text/html', ''], 'finders.js': ['text/javascript', script] }[
    name
  ] ?? ['image/jpeg', names.includes(name) ? readFileSync(join(folder, name)) : huge];
  response.writeHead(200, { 'content-type': type, 'cache-control': 'max-age=600' }).end(body);
});
const browser = await launchChromium();
try {
  const page = await browser.newPage();
  await page.goto(site.origin);
  const rows = {};
  for (const name of names) {
    const points = await page.evaluate(async (src) => {
      const { findFocus, smartcrop } = await import('/finders.js');
      const img = Object.assign(new Image(), { src });
      await img.decode();
      const [width, height] = img.width >= img.height ? [9, 16] : [16, 9];
      const { topCrop: crop } = await smartcrop.crop(img, { width, height, minScale: 1 });
      return {
        centre: { x: 0.5, y: 0.5 },
        smartcrop: {
          x: (crop.x + crop.width / 2) / img.width,
          y: (crop.y + crop.height / 2) / img.height,
        },
        findFocus: await findFocus(img),
      };
    }, encodeURIComponent(name));
    for (const [marked, mask] of Object.entries(await masksOf(name))) {
      const kept = judgeOf(mask);
      const row = (rows[`lost a third of the ${marked}`] ??= { of: 0 });
      row.of++;
      for (const [finder, point] of Object.entries(points)) {
        row[finder] = (row[finder] ?? 0) + (kept(point) < 2 / 3);
      }
    }
  }
  console.table(rows);

  await page.evaluate(async () => {
    window.huge = Object.assign(new Image(), { src: 'huge' });
    await window.huge.decode();
  });
  await browser.startTracing(page, { categories: ['disabled-by-default-devtools.timeline'] });
  await page.evaluate(async () => (await import('/finders.js')).findFocus(window.huge));
  const { traceEvents } = JSON.parse(await browser.stopTracing());
  const mains = traceEvents
    .filter(({ args }) => args?.name === 'CrRendererMain')
    .map(({ tid }) => tid);
  const tasks = traceEvents.filter(({ name, tid }) => name === 'RunTask' && mains.includes(tid));
  const longest = Math.max(...tasks.map(({ tdur = 0 }) => tdur)) / 1000;
  console.log(
    `On 50 megapixels, findFocus's longest task on the main thread: ${longest.toFixed(1)} ms`,
  );
} finally {
  await browser.close();
  site.close();
}
