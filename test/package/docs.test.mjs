import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { test } from 'node:test';
import { codeBlocks, manualPages, referencePages } from '../../scripts/code-blocks.mjs';
import { ROOT } from '../../scripts/run.mjs';

const read = (path) => readFileSync(join(ROOT, path), 'utf8');
const PAGES = [...manualPages(), 'CHANGELOG.md', 'CONTRIBUTING.md'];
const all = (pattern, text) => [...text.matchAll(pattern)].map(([, found]) => found);
const bundles = readdirSync(join(ROOT, 'dist/dissolve-lib/fesm2022')).filter((name) =>
  name.endsWith('.mjs'),
);
const codeOf = (names) =>
  names.map((name) => read(`dist/dissolve-lib/fesm2022/${name}`)).join('\n');

test('every custom property has a row in the page on theming', () => {
  const internal =
    'ratio fade fade-limit cell cells pitch arrival pull width height shape easing controls-clearance';
  const names = new Set(all(/--dissolve-([\w-]+)/g, codeOf(bundles)));
  assert.ok(names.size > 20);
  const rows = all(/^\| `--dissolve-([\w-]+)`/gm, read('docs/theming.md'));
  assert.deepEqual(
    [...names].filter((name) => !rows.includes(name) && !internal.split(' ').includes(name)),
    [],
  );
});

test("the package's llms.txt leads to every page of its manual", () => {
  const paths = all(/^- \[.*?\]\((.*?)\): .{20,}/gm, read('dist/dissolve-lib/llms.txt'));
  assert.deepEqual(paths.toSorted(), [...manualPages(), 'docs/reference/index.md'].sort());
  assert.deepEqual(
    paths.filter((path) => !existsSync(join(ROOT, 'dist/dissolve-lib', path))),
    [],
  );
});

test('the examples that the browser tests run are those of the manual, word for word', () => {
  const blocks = PAGES.flatMap((page) => codeBlocks(page, 'ts'));
  const examples = readdirSync(join(ROOT, 'e2e/lab/examples'));
  assert.ok(examples.length > 3);
  assert.deepEqual(
    examples.filter((name) => !blocks.includes(read(`e2e/lab/examples/${name}`))),
    [],
  );
});

test("the demo's carousel recipes are those of the manual, word for word", () => {
  const folder = 'projects/demo-app/src/app/examples/recipes';
  const recipes = readdirSync(join(ROOT, folder)).map((name) => read(`${folder}/${name}`));
  assert.deepEqual(codeBlocks('docs/carousel-recipes.md', 'ts').sort(), recipes.sort());
});

test('links between the pages lead to a file, and to a heading or a row that it has', () => {
  const prose = (path) => read(path).replace(/^```.*?^```/gms, '');
  const anchorsOf = (path) => [
    ...all(/<a id="(.*?)"/g, prose(path)),
    ...all(/^#+ (.*)/gm, prose(path)).map((heading) =>
      heading
        .toLowerCase()
        .replace(/[^\w\s-]/g, '')
        .replace(/\s/g, '-'),
    ),
  ];
  const dead = [...PAGES, ...referencePages()].flatMap((page) =>
    all(/\]\((?!http)([^)\s]+)\)/g, prose(page)).filter((target) => {
      const [file, anchor] = target.split('#');
      const path = file ? join(dirname(page), file) : page;
      return !existsSync(join(ROOT, path)) || (anchor && !anchorsOf(path).includes(anchor));
    }),
  );
  assert.deepEqual(dead, []);
});
