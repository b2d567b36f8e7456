import assert from 'node:assert/strict';
import { test } from 'node:test';
import { bundle } from '../../scripts/bundle.mjs';
import { addedByImport, importing, IMPORTS } from '../../scripts/imports.mjs';
import { MARKS, partsIn } from './marks.mjs';

const SHOW = ['player', 'layers', 'camera', 'directions', 'slideshow'];
const PROVIDED = [...SHOW, 'features'];

/**
 * The most that each import may add, in gzipped bytes, and all the parts that it brings. Each limit lies
 * just above the size; docs/performance.md says what the bytes are for.
 */
const EXPECTED = {
  DissolveSlideshow: [26_500, SHOW],
  DissolveSlide: [2200, [...SHOW, 'templates']],
  provideDissolve: [1200, PROVIDED],
  'CrossDissolve with its box': [15_100, ['player', 'layers', 'box', 'cross']],
  DissolveImage: [7800, ['layers', 'frame', 'image']],
  DissolveSwap: [7500, ['layers', 'swap']],
  CrossDissolve: [6800, ['player', 'cross']],
  SequenceDissolve: [6800, ['player', 'sequence']],
  KenBurns: [4600, ['camera', 'directions', 'kenBurns']],
  CssCarousel: [4800, ['carousel']],
  findFocus: [1800, ['findFocus']],
  withVideo: [3200, [...PROVIDED, 'video']],
  withBlurredFill: [1000, [...PROVIDED, 'fill']],
  withFocusFinder: [2300, [...PROVIDED, 'finder', 'findFocus']],
  DissolveThumbnails: [5600, [...PROVIDED, 'frame', 'thumbnails']],
  DissolveKiosk: [1100, [...PROVIDED, 'kiosk']],
  withPlaceholders: [900, [...PROVIDED, 'placeholders']],
  withImageLoader: [1200, [...PROVIDED, 'loader']],
  withDownscaling: [2100, [...PROVIDED, 'downscaling']],
  DissolveZoom: [4400, [...PROVIDED, 'zoom']],
  'the gallery, before its first press': [2800, ['gallery']],
  'the viewer, with its zoom': [15_100, [...PROVIDED, 'zoom', 'gallery', 'viewer']],
  everything: [
    58_400,
    [
      ...PROVIDED,
      'frame',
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
