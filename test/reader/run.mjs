// What a real screen reader says: Debian's Orca, in Chromium. npm run test:reader
import assert from 'node:assert/strict';
import { after, before, test } from 'node:test';
import { serveLab } from '../../e2e/support/server.mjs';
import { openReader } from './orca.mjs';

/* global lab */

const SLIDES = [
  { src: '/test/ff0000.jpg', alt: 'A red door' },
  { src: '/test/00ff00.jpg', alt: 'A green field' },
  { src: '/test/0000ff.jpg', alt: 'A blue boat', caption: 'At the harbour' },
];
const SHOW = {
  slides: SLIDES,
  label: 'Holiday',
  interval: 1e6,
  transitionDuration: 200,
  aspectRatio: 3,
};

let site, reader;
before(async () => {
  site = await serveLab();
  reader = await openReader();
  console.log(`Orca ${reader.version}`);
});
after(async () => {
  await reader?.close();
  site.close();
});

async function open(path, inputs) {
  const { page } = reader;
  await reader.hear(async () => {
    await page.goto(`${site.origin}/lab/client/${path}`);
    await page.waitForFunction(() => globalThis.lab?.stable);
    await page.evaluate((inputs) => lab.set(inputs), inputs);
  });
  await reader.enterPage();
  // This stops Orca reading the whole page.
  await reader.press('Control_L');
}

const focus = (selector) => reader.hear(() => reader.page.locator(selector).first().focus());

/** Each of some words is said exactly once. */
function assertSaid(context, speech, ...words) {
  context.diagnostic(speech);
  for (const word of words)
    assert.equal(speech.split(word).length - 1, 1, `'${word}' in: ${speech}`);
}

for (const [kind, path] of [
  ['slideshow', 'slideshow'],
  ['carousel', 'slideshow-twin'],
]) {
  test(`${kind}: entering names it and its first button`, async (context) => {
    await open(path, SHOW);
    await focus('#before');
    const speech = await reader.press('Tab');
    assertSaid(context, speech, 'Holiday');
    assert.match(speech, /Play slideshow/);
  });

  test(`${kind}: Next tells the position, the alt and the caption, once`, async (context) => {
    await open(path, SHOW);
    await focus('[dissolveNext]');
    assertSaid(context, await reader.press('Return'), '2 of 3', 'A green field');
    assertSaid(context, await reader.press('Return'), '3 of 3', 'A blue boat', 'At the harbour');
  });

  test(`${kind}: Next tells a template's text and pictures, once`, async (context) => {
    const slides = [
      'One',
      '<h2>Summer sale</h2><p>All <b>half</b> price</p><img alt="Sandals" src="/test/a.jpg?size=8x8">',
      'Three',
    ];
    await open(path, { ...SHOW, slides, template: 'markup' });
    await focus('[dissolveNext]');
    assertSaid(context, await reader.press('Return'), '2 of 3', 'Summer sale', 'Sandals');
  });

  test(`${kind}: nothing is said while it plays by itself`, async () => {
    await open(path, { ...SHOW, interval: 300, indicators: true, thumbnails: true });
    await focus('#before');
    const speech = await reader.hear(async () => {
      await reader.page.evaluate(() => (lab.events.length = 0));
      await reader.page.waitForFunction(
        () => lab.events.filter(({ type }) => type === 'dissolveEnd').length > 3,
      );
    });
    assert.equal(speech, '');
  });

  for (const [name, inputs, first, second] of [
    ['indicators', { indicators: true }, 'Go to slide 1', 'Go to slide 2'],
    [
      'thumbnails',
      { thumbnails: true },
      'Go to slide 1: A red door',
      'Go to slide 2: A green field',
    ],
  ]) {
    test(`${kind}: the ${name} tell the present one, and take the arrow keys`, async (context) => {
      await open(path, { ...SHOW, ...inputs });
      await focus('[dissolveNext]');
      const entering = await reader.press('Tab');
      assertSaid(context, entering, first, 'pressed');
      assert.doesNotMatch(entering, /grayed|not pressed/);
      assertSaid(context, await reader.press('Right'), second);
      await reader.press('End');
      assert.equal(await reader.page.evaluate(() => lab.show().currentIndex()), 2);
    });
  }
}

test('a swap in a live region is said once, and its old value not at all', async (context) => {
  await open('swap', { kind: 'text', value: 'In stock', live: 'polite' });
  const speech = await reader.hear(() =>
    reader.page.evaluate(() => lab.set({ value: 'Sold out' })),
  );
  assertSaid(context, speech, 'Sold out');
  assert.doesNotMatch(speech, /In stock/);
});

test('the viewer says what has opened, and which picture it is', async (context) => {
  await open('gallery', { slides: SLIDES.map((slide) => ({ ...slide, thumbnail: slide.src })) });
  await focus('main a:nth-child(2)');
  assertSaid(context, await reader.press('Return'), 'Picture viewer', '2 of 3', 'A green field');
  await focus('.dissolve-viewer-next');
  assertSaid(context, await reader.press('Return'), '3 of 3', 'A blue boat', 'At the harbour');
});
