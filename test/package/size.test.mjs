import assert from 'node:assert/strict';
import { test } from 'node:test';
import { bundle } from '../../scripts/bundle.mjs';
import { addedByImport, importing, IMPORTS } from '../../scripts/imports.mjs';
import { MARKS, partsIn } from './marks.mjs';

const BOX = ['player', 'layers', 'box', 'cross'];
const CAROUSEL = ['player', 'layers', 'controls', 'box', 'cross', 'carousel'];
const SHOW = ['player', 'layers', 'controls', 'panZoom', 'directions', 'slideshow'];
const PROVIDED = [...SHOW, 'features'];

/**
 * The most that each import may add, in gzipped bytes, and all the parts that it brings. Each limit lies
 * just above the size; docs/performance.md says what the bytes are for.
 */
const EXPECTED = {
  DissolveSlideshow: [31_200, SHOW],
  DissolveSlide: [5550, [...SHOW, 'templates']],
  provideDissolve: [1200, PROVIDED],
  'CrossDissolve with its box': [24_300, BOX],
  'CrossDissolve with the carousel directives': [31_300, CAROUSEL],
  'a box and a slideshow': [45_750, [...SHOW, 'box', 'cross']],
  DissolveImage: [10_200, ['layers', 'imageContainer', 'image']],
  DissolveSwap: [10_900, ['layers', 'swap']],
  CrossDissolve: [9650, ['player', 'cross']],
  SequenceDissolve: [9650, ['player', 'sequence']],
  KenBurns: [5100, ['panZoom', 'directions', 'kenBurns']],
  CssCarousel: [4800, ['cssCarousel']],
  findFocus: [1800, ['findFocus']],
  withVideo: [3350, [...PROVIDED, 'video']],
  withBlurredFill: [1000, [...PROVIDED, 'fill']],
  withFocusFinder: [2350, [...PROVIDED, 'finder', 'findFocus']],
  DissolveThumbnails: [6750, [...PROVIDED, 'imageContainer', 'thumbnails']],
  DissolveKiosk: [1100, [...PROVIDED, 'kiosk']],
  withPlaceholders: [900, [...PROVIDED, 'placeholders']],
  withImageLoader: [1400, [...PROVIDED, 'loader']],
  withDownscaling: [2300, [...PROVIDED, 'downscaling']],
  DissolveZoom: [4600, [...PROVIDED, 'zoom']],
  'the gallery, before its first press': [2900, ['gallery']],
  'the viewer, with its zoom': [15_950, [...PROVIDED, 'zoom', 'gallery', 'viewer']],
  everything: [
    65_600,
    [
      ...PROVIDED,
      'imageContainer',
      'video',
      'fill',
      'finder',
      'findFocus',
      'thumbnails',
      'kiosk',
      'placeholders',
      'loader',
      'downscaling',
      'zoom',
      'gallery',
      'viewer',
    ],
  ],
};

const partsOf = async (source, options) => partsIn((await bundle(source, options)).script);

test('every mark is found in the whole library', async () => {
  assert.deepEqual(await partsOf("export * from 'dissolve-lib';"), Object.keys(MARKS));
});

for (const [name, { names, beside = [], withoutLazy }] of Object.entries(IMPORTS)) {
  const [limit, parts] = EXPECTED[name];

  test(`${name} adds at most ${limit} bytes`, async () => {
    const bytes = await addedByImport(name);
    assert.ok(bytes <= limit, `It adds ${bytes}.`);
  });

  test(`${name} pulls in only what it uses`, async () => {
    assert.deepEqual(await partsOf(importing([...beside, ...names]), { withoutLazy }), parts);
  });
}
