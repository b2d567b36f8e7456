import assert from 'node:assert/strict';
import { test } from 'node:test';
import { bundle } from '../../scripts/bundle.mjs';
import { addedByImport, importing, IMPORTS } from '../../scripts/imports.mjs';

/** For each part of the library, a string that only it holds. */
const MARKS = {
  player: 'shuffle',
  layers: 'plus-lighter',
  camera: 'setKeyframes',
  directions: 'top-left',
  slideshow: 'dissolve-controls',
  swap: 'dissolve-swap',
  cross: 'da-invisible',
  sequence: 'da-shown',
  kenBurns: 'kenBurnsTrack',
  carousel: 'css-carousel-strip',
  presets: 'maskImage',
  video: 'NotAllowedError',
  fill: 'dissolve-fill',
  finder: 'dissolve-focus"',
  findFocus: 'createImageBitmap',
  thumbnails: 'dissolve-thumbnails',
  kiosk: 'wakeLock',
};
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
  everything: [25_200, [...SHOW, 'video', 'fill', 'finder', 'findFocus', 'thumbnails', 'kiosk']],
};

async function partsOf(source) {
  const { script } = await bundle(source);
  return Object.keys(MARKS).filter((part) => script.includes(MARKS[part]));
}

test('every mark is found in the whole library', async () => {
  assert.deepEqual(await partsOf("export * from 'dissolve-lib';"), Object.keys(MARKS));
});

for (const [name, { names, beside = [] }] of Object.entries(IMPORTS)) {
  const [limit, parts] = EXPECTED[name];

  test(`${name} adds at most ${limit} bytes`, async () => {
    const bytes = await addedByImport(name);
    assert.ok(bytes <= limit, `It adds ${bytes}.`);
  });

  test(`${name} pulls in only what it uses`, async () => {
    assert.deepEqual(await partsOf(importing([...beside, ...names])), parts);
  });
}
