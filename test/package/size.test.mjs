import assert from 'node:assert/strict';
import { test } from 'node:test';
import { bundle } from '../../scripts/bundle.mjs';
import { addedByImport, importing, IMPORTS } from '../../scripts/imports.mjs';
import { MARKS, partsIn } from './marks.mjs';

const SHOW = ['player', 'layers', 'camera', 'directions', 'slideshow'];

/** The most that each import may add, in gzipped bytes, and all the parts that it brings. */
const EXPECTED = {
  DissolveSlideshow: [18_200, SHOW],
  DissolveSwap: [5000, ['layers', 'swap']],
  CrossDissolve: [5100, ['player', 'cross']],
  SequenceDissolve: [5100, ['player', 'sequence']],
  KenBurns: [4100, ['camera', 'directions', 'kenBurns']],
  CssCarousel: [4300, ['carousel']],
  findFocus: [1500, ['findFocus']],
  withVideo: [2500, [...SHOW, 'video']],
  withBlurredFill: [1000, [...SHOW, 'fill']],
  withFocusFinder: [2000, [...SHOW, 'finder', 'findFocus']],
  DissolveThumbnails: [1700, [...SHOW, 'thumbnails']],
  DissolveKiosk: [1000, [...SHOW, 'kiosk']],
  withPlaceholders: [900, [...SHOW, 'placeholders']],
  withImageLoader: [1300, [...SHOW, 'loader']],
  withDownscaling: [1900, [...SHOW, 'downscaling']],
  DissolveZoom: [4500, [...SHOW, 'zoom']],
  'the gallery, before its first press': [3000, ['gallery']],
  'the viewer, with its zoom': [12_000, [...SHOW, 'zoom', 'gallery', 'viewer']],
  everything: [
    25_200,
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
