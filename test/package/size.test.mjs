import assert from 'node:assert/strict';
import { test } from 'node:test';
import { addedBytes, bundle } from '../../scripts/bundle.mjs';

/** `limit` is just above today's gzipped size; `mark` is a string that only that part holds. */
const PARTS = {
  DissolveSlideshow: { limit: 13_500, mark: 'dissolve-viewport' },
  CrossDissolve: { limit: 4100, mark: 'da-invisible' },
  SequenceDissolve: { limit: 4200, mark: 'da-shown' },
  KenBurns: { limit: 3700, mark: 'kenBurnsTrack' },
  CssCarousel: { limit: 3800, mark: 'css-carousel-strip' },
};

for (const [name, { limit }] of Object.entries(PARTS)) {
  const source = `export { ${name} } from 'dissolve-lib';`;

  test(`${name} adds at most ${limit} bytes`, async () => {
    const bytes = await addedBytes(source);
    assert.ok(bytes <= limit, `It adds ${bytes}.`);
  });

  test(`${name} pulls in no other part`, async () => {
    const { script } = await bundle(source);
    assert.deepEqual(
      Object.keys(PARTS).filter((part) => script.includes(PARTS[part].mark)),
      [name],
    );
  });
}
