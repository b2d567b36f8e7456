// Paints the demo's landscapes. The same seeds always give the same pictures.
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import sharp from 'sharp';
import { ROOT } from './run.mjs';

const FOLDER = join(ROOT, 'projects/demo-app/public/pictures');
const WIDE = [1920, 1080];
const RIDGES = 6;

/** `sun` is x, y and radius as shares of the width, the height and the width. */
const SCENES = {
  dawn: {
    seed: 11,
    sky: ['#27356b', '#c9668a', '#ffc98b'],
    land: '#1a1633',
    sun: [0.68, 0.4, 0.045],
  },
  forest: {
    seed: 23,
    sky: ['#2c6f8f', '#8fc6c3', '#f1f0cf'],
    land: '#06231f',
    sun: [0.26, 0.22, 0.03],
  },
  night: {
    seed: 5,
    sky: ['#040818', '#122a5a', '#4f7fb0'],
    land: '#030611',
    sun: [0.74, 0.2, 0.025],
    stars: 700,
  },
  canyon: {
    seed: 42,
    sky: ['#5a2440', '#e0653a', '#ffd27a'],
    land: '#2a0d10',
    sun: [0.34, 0.38, 0.07],
  },
  glacier: {
    seed: 77,
    sky: ['#1c4f9c', '#79b4e6', '#eef7ff'],
    land: '#0b2140',
    sun: [0.8, 0.16, 0.022],
  },
  moonrise: {
    seed: 31,
    sky: ['#120b30', '#53307c', '#f09a9a'],
    land: '#0d0820',
    sun: [0.5, 0.16, 0.1],
    stars: 400,
    size: [1200, 1800],
  },
};
const PHONE_CROPS = ['dawn', 'night', 'canyon'];

function seeded(seed) {
  let state = seed * 7919;
  return () => (state = (state * 48271) % 2147483647) / 2147483647;
}

function mix(from, to, share) {
  const channel = (colour, at) => parseInt(colour.slice(at, at + 2), 16);
  const blend = (at) => Math.round(channel(from, at) * (1 - share) + channel(to, at) * share);
  return `rgb(${[1, 3, 5].map(blend)})`;
}

/** Heights around 0, made by halving each stretch again and again and nudging its middle. */
function skyline(random, roughness) {
  let heights = Array.from({ length: 6 }, () => random() - 0.5);
  for (let nudge = 0.55; heights.length < 600; nudge *= roughness) {
    heights = heights.flatMap((height, at, all) =>
      at ? [(all[at - 1] + height) / 2 + (random() - 0.5) * nudge, height] : [height],
    );
  }
  return heights;
}

function pine(x, y, height) {
  const tiers = [0, 1, 2, 3, 4, 5].map((tier) => {
    const [top, half] = [y - height * (1 - tier * 0.14), height * (0.05 + tier * 0.03)];
    return `M${x} ${top}l${half} ${height * 0.26}h${-2 * half}z`;
  });
  return tiers.join('');
}

function ridge(level, { sky, land }, [width, height], random) {
  const near = level / (RIDGES - 1);
  const points = skyline(random, 0.56 - near * 0.14).map((rise, at, all) => [
    (at / (all.length - 1)) * width,
    height * (0.5 + near * 0.42) + rise * 1080 * (0.22 - near * 0.1),
  ]);
  const pines = points
    .filter(() => level > 2 && random() < 0.55 - near * 0.47)
    .map(([x, y]) => pine(x, y + 10, (0.5 + random()) * (10 + 150 * near ** 5)));
  const colour = (haze) => mix(sky[1], land, Math.min(1, 0.25 + near * 0.8 - haze));
  const top = height * (0.44 + near * 0.42);
  return `<linearGradient id="r${level}" gradientUnits="userSpaceOnUse" x2="0" y1="${top}" y2="${top + 260}">
      <stop stop-color="${colour(0)}"/><stop offset="1" stop-color="${colour(0.22 * (1 - near ** 3))}"/>
    </linearGradient>
    <g fill="url(#r${level})"><path d="M0 ${height}L${points.join(' ')}V${height}z"/><path d="${pines.join('')}"/></g>`;
}

function landscape(scene) {
  const { sky, sun, stars = 0, size = WIDE } = scene;
  const [width, height] = size;
  const random = seeded(scene.seed);
  const times = (count, draw) => Array.from({ length: count }, (_, at) => draw(at)).join('');
  const star = () =>
    `<circle cx="${random() * width}" cy="${random() ** 1.5 * height * 0.5}" r="${0.5 + random() ** 5 * 2}" fill="#fff" opacity="${random()}"/>`;
  const cloud = () =>
    `<ellipse cx="${random() * width}" cy="${(0.08 + random() * 0.32) * height}" rx="${120 + random() * 300}" ry="${4 + random() * 12}" fill="${sky[2]}" opacity=".22" filter="url(#soft)"/>`;
  const bird = () =>
    `<path transform="translate(${(0.42 + random() * 0.16) * width} ${(0.16 + random() * 0.12) * height}) scale(${0.6 + random()})" d="M-9-2q5-4 9 2q4-6 9-2" fill="none" stroke="${scene.land}" stroke-width="1.5"/>`;
  const disc = `cx="${sun[0] * width}" cy="${sun[1] * height}"`;

  return `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}">
    <linearGradient id="sky" x2="0" y2=".56">${times(3, (at) => `<stop offset="${[0, 0.6, 1][at]}" stop-color="${sky[at]}"/>`)}</linearGradient>
    <radialGradient id="glow"><stop stop-color="${sky[2]}" stop-opacity=".7"/><stop offset="1" stop-color="${sky[2]}" stop-opacity="0"/></radialGradient>
    <filter id="soft" y="-400%" height="900%"><feGaussianBlur stdDeviation="7"/></filter>
    <rect width="100%" height="100%" fill="url(#sky)"/>${times(stars, star)}
    <circle ${disc} r="${sun[2] * width * 4.5}" fill="url(#glow)"/><circle ${disc} r="${sun[2] * width}" fill="#fff8e6"/>
    ${times(14, cloud)}${times(stars ? 0 : 9, bird)}${times(RIDGES, (level) => ridge(level, scene, size, random))}
  </svg>`;
}

const save = (picture, name) =>
  picture.jpeg({ quality: 90, mozjpeg: true }).toFile(join(FOLDER, `${name}.jpg`));

mkdirSync(FOLDER, { recursive: true });
for (const [name, scene] of Object.entries(SCENES)) {
  const svg = Buffer.from(landscape(scene));
  await save(sharp(svg), name);
  if (!PHONE_CROPS.includes(name)) continue;
  const left = Math.round(scene.sun[0] * WIDE[0] - 330);
  await save(sharp(svg).extract({ left, top: 0, width: 660, height: WIDE[1] }), `${name}-phone`);
}

// Small files for thumbnails, and tiny ones that stand in the demo's script.
const placeholders = {};
for (const name of Object.keys(SCENES)) {
  const picture = sharp(join(FOLDER, `${name}.jpg`));
  await save(picture.clone().resize(360, 360, { fit: 'outside' }), `${name}-small`);
  const tiny = await picture.resize(24, 24, { fit: 'inside' }).webp({ quality: 60 }).toBuffer();
  placeholders[name] = `data:image/webp;base64,${tiny.toString('base64')}`;
}
writeFileSync(
  join(FOLDER, '../../src/app/placeholders.json'),
  `${JSON.stringify(placeholders, null, 2)}\n`,
);
