import assert from 'node:assert/strict';
import { test } from 'node:test';
import { bundle } from '../../scripts/bundle.mjs';
import { addedByImport, importing, IMPORTS } from '../../scripts/imports.mjs';
import { MARKS, partsIn } from './marks.mjs';

const SHOW = ['player', 'layers', 'camera', 'directions', 'slideshow'];

/**
 * The most that each import may add, in gzipped bytes, and all the parts that it brings. Each limit lies
 * just above the size; docs/performance.md says what the bytes are for.
 */
const EXPECTED = {
  DissolveSlideshow: [27_200, SHOW],
  DissolveSwap: [6800, ['layers', 'swap']],
  CrossDissolve: [6100, ['player', 'cross']],
  SequenceDissolve: [6100, ['player', 'sequence']],
  KenBurns: [4600, ['camera', 'directions', 'kenBurns']],
  CssCarousel: [5100, ['carousel']],
  findFocus: [2100, ['findFocus']],
  withVideo: [3100, [...SHOW, 'video']],
  withBlurredFill: [1000, [...SHOW, 'fill']],
  withFocusFinder: [2400, [...SHOW, 'finder', 'findFocus']],
  DissolveThumbnails: [3700, [...SHOW, 'thumbnails']],
  DissolveKiosk: [1100, [...SHOW, 'kiosk']],
  withPlaceholders: [800, [...SHOW, 'placeholders']],
  withImageLoader: [1200, [...SHOW, 'loader']],
  withDownscaling: [2100, [...SHOW, 'downscaling']],
  DissolveZoom: [4400, [...SHOW, 'zoom']],
  'the gallery, before its first press': [3000, ['gallery']],
  'the viewer, with its zoom': [12_800, [...SHOW, 'zoom', 'gallery', 'viewer']],
  everything: [
    53_500,
    [
      ...SHOW,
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
