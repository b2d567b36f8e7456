import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import sharp from 'sharp';
import { ROOT } from '../scripts/run.mjs';

const demoFile = (name) => readFileSync(join(ROOT, 'projects/demo-app/public/pictures', name));
const pictures = (...names) => names.map((name) => demoFile(`${name}.jpg`));

export const PHOTOS = pictures('dawn', 'forest', 'canyon', 'glacier', 'night');
export const PORTRAITS = pictures('dawn-phone', 'moonrise', 'canyon-phone', 'night-phone');
export const CLIP = demoFile('aurora.mp4');
export const WHITE = await sharp({
  create: { width: 640, height: 360, channels: 3, background: '#fff' },
})
  .jpeg()
  .toBuffer();

/** With a sensor's grain, which is what makes a photograph's file large. */
export async function grainyPhoto(index, width, height) {
  const noise = { type: 'gaussian', mean: 128, sigma: 14 };
  const grain = { create: { width, height, channels: 3, background: '#000', noise } };
  return sharp(PHOTOS[index % PHOTOS.length])
    .resize(width, height)
    .composite([{ input: grain, blend: 'overlay' }])
    .jpeg({ quality: 88 })
    .toBuffer();
}

/** 50 megapixels by default. Its middle is white or black by turns, which shows how far a fade has come. */
export function hugePhoto(index, [width, height] = [8660, 5774]) {
  const background = index % 2 ? '#000' : '#fff';
  return sharp(PHOTOS[index])
    .resize(width, height)
    .composite([{ input: { create: { width: 1500, height: 1500, channels: 3, background } } }])
    .jpeg({ quality: 92 })
    .toBuffer();
}
