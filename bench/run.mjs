// npm run bench [-- --rounds 5 --only bare,swiper --parts times,drag,start,facts,huge,memory,link,viewer,table,cards,crowd,sizes]
import { readFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { launchChromium } from '../scripts/browsers.mjs';
import { addedBytes } from '../scripts/bundle.mjs';
import { largestPaint, measureCards } from './cards.mjs';
import { measureCrowd } from './crowd.mjs';
import { measureDrag } from './drag.mjs';
import { HEROES, measureHero, measureStrip, serveHeroes } from './first-seconds.mjs';
import * as measures from './measures.mjs';
import { serveContenders, sourceOf } from './site.mjs';
import { sizeByImport, sizeByPart } from './sizes.mjs';
import { measureTable } from './table.mjs';
import { measureViewer, timeToMove } from './viewers.mjs';

const PLAIN = ['bare', 'dissolve-lib', 'dissolve-lib-tracks', 'swiper', 'embla', 'splide', 'vegas'];
const VARIANTS = [
  'dissolve-lib-carousel',
  'dissolve-lib-progress',
  'dissolve-lib-plain-bar',
  'dissolve-lib-full',
  'vegas-ken-burns',
  'dissolve-lib-portraits',
  'dissolve-lib-fill',
  'dissolve-lib-video',
  'vegas-video',
];

const { values: flags } = parseArgs({
  options: {
    rounds: { type: 'string', default: '5' },
    only: { type: 'string', default: [...PLAIN, ...VARIANTS].join() },
    parts: {
      type: 'string',
      default: 'times,drag,start,facts,huge,memory,link,viewer,table,cards,crowd,sizes',
    },
  },
});
const names = flags.only.split(',');
const plain = names.filter((name) => PLAIN.includes(name));
const parts = flags.parts.split(',');
const CONTENDERS_OF = {
  times: names,
  drag: ['dissolve-lib', 'dissolve-lib-carousel', 'swiper', 'embla'],
  start: ['dissolve-lib'],
  facts: plain,
  huge: plain,
  memory: ['dissolve-lib', 'dissolve-lib-downscaling'],
  link: ['strip', 'swiper-strip'],
  viewer: ['viewer', 'photoswipe'],
  table: ['table'],
  cards: ['cards'],
  crowd: ['crowd'],
};
const site = await serveContenders([
  ...new Set(parts.flatMap((part) => CONTENDERS_OF[part] ?? [])),
]);
const PHONE = { width: 390, height: 844 };

/** A browser for each measure, so that none inherits another's memory or work. */
async function onPage(name, measure, viewport = { width: 1280, height: 720 }) {
  const browser = await launchChromium();
  try {
    const page = await browser.newPage({
      viewport,
      ...(viewport === PHONE && { hasTouch: true, deviceScaleFactor: 2 }),
    });
    if (name) await page.goto(`${site.origin}/${name}`);
    return await measure(page);
  } finally {
    await browser.close();
  }
}

/** Takes the subjects in turns, so that a busy moment of the machine is shared out. */
async function inTurns(subjects, rounds, measure) {
  const samples = subjects.map(() => []);
  for (let round = 0; round < rounds; round++) {
    for (const [at, subject] of subjects.entries()) samples[at].push(await measure(subject));
  }
  return samples;
}

function spread(samples) {
  const sorted = samples.toSorted((a, b) => a - b);
  const median = (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
  return `${median.toFixed(1)} (${sorted[0].toFixed(1)} to ${sorted.at(-1).toFixed(1)})`;
}

async function print(title, labels, rowOf) {
  const rows = {};
  for (const [at, label] of labels.entries()) rows[label] = await rowOf(label, at);
  console.log(title);
  console.table(rows);
}

/** Measures each subject in turns, and prints the spread of each figure. */
async function compare(title, subjects, measure) {
  const samples = await inTurns(subjects, +flags.rounds, measure);
  await print(title, subjects, (_, at) =>
    Object.fromEntries(
      Object.keys(samples[at][0]).map((key) => [
        key,
        spread(samples[at].map((sample) => sample[key] ?? NaN)),
      ]),
    ),
  );
}

const PARTS = {
  async memory() {
    for (const [kind, megapixels] of [
      ['phone', 12],
      ['huge', 50],
    ]) {
      await compare(`${megapixels} megapixels`, CONTENDERS_OF.memory, (name) =>
        onPage(name, (page) => measures.withHugePhotos(page, kind)),
      );
    }
  },
  async link() {
    const heroes = await serveHeroes();
    await compare(
      'A hero on a slow link: largest paint and empty box in ms, and kB until then',
      Object.keys(HEROES),
      (name) =>
        onPage('', (page) => measureHero(page, `${heroes.origin}/lab/${HEROES[name]}`), PHONE),
    ).finally(heroes.close);
    const galleries = CONTENDERS_OF.link.flatMap((name) => [name, `${name} with thumbnails`]);
    await compare('A gallery on a slow link: ms until its pictures', galleries, (name) =>
      onPage(name.split(' ')[0], (page) => measureStrip(page, name.includes(' ')), PHONE),
    );
  },
  viewer: () =>
    compare(
      'Viewers: frames presented, and ms from a press on a slow link',
      CONTENDERS_OF.viewer,
      async (name) => ({
        ...(await onPage(name, measureViewer, PHONE)),
        'first move': await onPage(name, timeToMove, PHONE),
      }),
    ),
  async times() {
    const samples = await inTurns(names, +flags.rounds, (name) =>
      onPage(name, measures.timePerSlide),
    );
    await print('CPU time per slide: median ms (spread)', names, (_, at) => {
      const column = (key) => spread(samples[at].map((sample) => sample[key]));
      return {
        'main thread, cold': column('cold'),
        'main thread, warm': column('main'),
        'of which script': column('script'),
        'all processes': column('all'),
      };
    });
  },
  drag: () =>
    compare('A dragged fade: 120 moves of a finger', CONTENDERS_OF.drag, (name) =>
      onPage(name, measureDrag, PHONE),
    ),
  async start() {
    const counts = [10, 10_000, 100_000];
    const samples = await inTurns(counts, 2 * flags.rounds, (count) =>
      onPage('dissolve-lib', (page) => measures.startUp(page, count)),
    );
    await print(
      'Start-up of dissolve-lib with so many slides: median ms (spread)',
      counts,
      (_, at) => spread(samples[at]),
    );
  },
  facts() {
    const small = { width: 480, height: 270 };
    return print('Sizes, counts with 1,000 slides, and what is seen', plain, async (name) => ({
      'gzipped bytes': await addedBytes(sourceOf(name)),
      ...(await onPage(name, measures.withThousandSlides)),
      'darkest frame': await onPage(name, measures.darkestFrame, small),
      'frames while blocked': await onPage(name, measures.framesWhileBlocked, small),
      'ms/s off screen': +(await onPage(name, measures.timeOffScreen)).toFixed(2),
    }));
  },
  huge: () =>
    compare(
      '50-megapixel JPEGs',
      plain.filter((name) => name !== 'bare'),
      (name) => onPage(name, measures.withHugePhotos),
    ),
  async cards() {
    for (const count of [100, 1000]) {
      await compare(
        `${count} cards`,
        ['lazy img', 'NgOptimizedImage', 'dissolve-image'],
        async (way) => ({
          ...(await onPage('cards', (page) => measureCards(page, way, count))),
          'largest paint, ms': await onPage('cards', (page) => largestPaint(page, way, count)),
        }),
      );
    }
  },
  crowd: () =>
    compare(
      'So many pictures on one screen',
      ['img', 'dissolve-image'].flatMap((way) => [`200 ${way}`, `2000 ${way}`]),
      (name) => onPage('crowd', (page) => measureCrowd(page, name.split(' ')[1], parseInt(name))),
    ),
  table: () =>
    compare(
      '100 of 1,000 values change',
      ['@if', 'animate.enter', 'animate.enter, two branches', 'dissolve-swap'],
      (way) => onPage('table', (page) => measureTable(page, way)),
    ),
  async sizes() {
    console.log('Gzipped bytes of each import, and of the parts of DissolveSlideshow');
    console.table(await sizeByImport());
    console.table(await sizeByPart());
    console.log('Swiper with its controls', await addedBytes(sourceOf('swiper-with-controls')));
  },
};

try {
  const { dependencies } = JSON.parse(readFileSync(new URL('package.json', import.meta.url)));
  const version = await onPage('', (page) => page.context().browser().version());
  console.log(`Chromium ${version}, ${cpus().length} × ${cpus()[0].model}`, dependencies);
  for (const part of parts) await PARTS[part]();
} finally {
  site.close();
}
