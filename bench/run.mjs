// npm run bench [-- --rounds 5 --only floor,swiper --times-only]
import { readFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { launchChromium } from '../scripts/browsers.mjs';
import { addedBytes } from '../scripts/bundle.mjs';
import * as measures from './measures.mjs';
import { serveContenders, sourceOf } from './site.mjs';
import { sizeByPart } from './size-by-part.mjs';

const { values: flags } = parseArgs({
  options: {
    rounds: { type: 'string', default: '5' },
    only: {
      type: 'string',
      default: 'floor,dissolve-lib,dissolve-lib-full,swiper,embla,splide,vegas',
    },
    'times-only': { type: 'boolean' },
  },
});
const names = [...new Set(['floor', ...flags.only.split(',')])];
const site = await serveContenders(names);
const browser = await launchChromium();

async function onPage(name, measure, viewport = { width: 1280, height: 720 }) {
  const page = await browser.newPage({ viewport });
  try {
    await page.goto(`${site.origin}/${name}`);
    return await measure(page);
  } finally {
    await page.close();
  }
}

/** Takes the subjects in turns, so that a busy moment of the machine is shared out. */
async function inTurns(subjects, rounds, measure) {
  const samples = subjects.map(() => []);
  for (let round = 0; round < rounds; round++) {
    for (const [at, subject] of subjects.entries()) samples[at].push(await measure(subject));
  }
  return samples.map((all) => all.sort((a, b) => a - b));
}

const median = (sorted) => (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
const spread = (sorted) =>
  `${median(sorted).toFixed(1)} (${sorted[0].toFixed(1)} to ${sorted.at(-1).toFixed(1)})`;

function printTimes(title, labels, samples) {
  const rows = samples.map((sorted, at) => [
    labels[at],
    {
      'median ms (spread)': spread(sorted),
      [`× ${labels[0]}`]: +(median(sorted) / median(samples[0])).toFixed(2),
    },
  ]);
  console.log(title);
  console.table(Object.fromEntries(rows));
}

try {
  const { dependencies } = JSON.parse(readFileSync(new URL('package.json', import.meta.url)));
  console.log(`Chromium ${browser.version()}, ${cpus().length} × ${cpus()[0].model}`, dependencies);
  const perSlide = await inTurns(names, +flags.rounds, (name) =>
    onPage(name, measures.timePerSlide),
  );
  printTimes('Main-thread time per slide', names, perSlide);

  if (!flags['times-only']) {
    const counts = [10, 10_000, 100_000];
    const startUps = await inTurns(counts, 2 * flags.rounds, (count) =>
      onPage('dissolve-lib', (page) => measures.startUp(page, count)),
    );
    printTimes(
      'Start-up of dissolve-lib',
      counts.map((count) => `${count} slides`),
      startUps,
    );

    const small = { width: 480, height: 270 };
    const facts = {};
    for (const name of names) {
      facts[name] = {
        'gzipped bytes': await addedBytes(sourceOf(name)),
        ...(await onPage(name, measures.withThousandSlides)),
        'darkest frame': await onPage(name, measures.darkestFrame, small),
        'frames while blocked': await onPage(name, measures.framesWhileBlocked, small),
        'ms/s off screen': +(await onPage(name, measures.timeOffScreen)).toFixed(2),
      };
    }
    console.log('Sizes, counts with 1,000 slides, and what is seen');
    console.table(facts);
    console.log('Gzipped bytes of DissolveSlideshow');
    console.table(await sizeByPart());
    for (const part of ['CrossDissolve', 'KenBurns', 'CssCarousel']) {
      console.log(
        part,
        await addedBytes(`export { ${part} } from 'dissolve-lib';`),
        'gzipped bytes',
      );
    }
  }
} finally {
  await browser.close();
  site.close();
}
