// Whatever "Moving over" says of this library has to be listed with a test that shows it.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { marked } from 'marked';
import { readExports } from '../../scripts/reference/exports.mjs';
import { ROOT } from '../../scripts/run.mjs';
import { TESTED } from './moving-over-claims.mjs';

const read = (path) => readFileSync(join(ROOT, path), 'utf8');
const plain = (text) => text.replace(/\[((?:`.*?`|[^\]`])*)\]\(\S*\)/g, '$1').replace(/\s+/g, ' ');
const SECTIONS = read('docs/moving-over.md').split(/^## /m).slice(1);

/** Our side of each row, each list item, and each paragraph that is more than the label of an example. */
function claimsIn(section) {
  const tokens = marked.lexer(section.replace(/^.*/, '').replace(/^### .*/ms, ''));
  return tokens.flatMap((token) => {
    if (token.type === 'table')
      return token.rows.flatMap((cells) => cells.slice(1).map(({ text }) => text));
    if (token.type === 'list') return token.items.map(({ text }) => text);
    return token.type === 'paragraph' ? token.text.replace(/ ?(Before|After)\b.*:$/s, '') : [];
  });
}

const CLAIMS = new Set(SECTIONS.flatMap(claimsIn).filter(Boolean).map(plain));
const LISTED = Object.values(TESTED).flatMap((tests) => Object.values(tests).flat());

test('each claim has a test, and each that is listed is still made', () => {
  assert.deepEqual([...new Set(LISTED)].sort(), [...CLAIMS].sort());
});

test('the tests that are listed exist', () => {
  const missing = Object.entries(TESTED).flatMap(([file, tests]) =>
    Object.keys(tests).filter((title) => !read(file).includes(title)),
  );
  assert.deepEqual(missing, []);
});

test('each library has one example before and one after', () => {
  assert.ok(SECTIONS.length > 8);
  for (const section of SECTIONS)
    assert.match(section, /^```(\w+) before\n.*?^After:\n\n```\1\n/ms, section.split('\n')[0]);
});

test('what it says that we lack is no input, option or export of ours', () => {
  const lacking = [...CLAIMS].flatMap(
    (claim) => /There is no .*?[.:]( |$)/.exec(claim)?.[0].match(/(?<=`)\w+(?=`)/g) ?? [],
  );
  assert.ok(lacking.length > 12);
  const ours = readExports()
    // Ken Burns has a direction, and the viewer a label for its counter.
    .filter(({ name }) => !/^KenBurns|Labels$/.test(name))
    .flatMap(({ name, members }) => [name, ...members.map(({ name }) => name)]);
  const unwanted = [...lacking, 'pauseOnFocus', 'stopOnInteraction', 'counter'];
  assert.deepEqual(
    ours.filter((name) => unwanted.includes(name)),
    [],
  );
});
