import assert from 'node:assert/strict';
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { test } from 'node:test';
import { codeBlocks } from '../../scripts/code-blocks.mjs';
import { ROOT, run } from '../../scripts/run.mjs';

const read = (path) => readFileSync(join(ROOT, path), 'utf8');
const manual = readdirSync(join(ROOT, 'docs')).filter((name) => name.endsWith('.md'));
const PAGES = ['README.md', 'CONTRIBUTING.md', ...manual.map((name) => `docs/${name}`)];

test('the complete examples compile against the built package, with strict templates', () => {
  const folder = join(ROOT, '.cache/docs');
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });

  // The one example that imports a file of the reader's own is built by the consumer apps.
  const isComplete = (code) => code.startsWith('import ') && !code.includes("from './");
  const files = PAGES.flatMap((page) =>
    codeBlocks(page, 'ts')
      .filter(isComplete)
      .map((code, at) => {
        const file = `${basename(page, '.md')}-${at + 1}.ts`;
        writeFileSync(join(folder, file), code);
        return file;
      }),
  );
  assert.ok(files.length > 10);

  // With no paths, 'dissolve-lib' resolves through the exports of the project's own manifest.
  const compilerOptions = { paths: {}, rootDir: '.', outDir: 'out', types: ['jest'] };
  const config = { extends: '../../tsconfig.json', compilerOptions, files, include: [] };
  writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify(config));
  run('ngc', ['-p', folder], { capture: true });
});

test('every export, input, output and custom property is in the manual', () => {
  const text = PAGES.map(read).join();
  const bundles = readdirSync(join(ROOT, 'dist/dissolve-lib/fesm2022')).filter((name) =>
    name.endsWith('.mjs'),
  );
  const codeOf = (names) =>
    names.map((name) => read(`dist/dissolve-lib/fesm2022/${name}`)).join('\n');
  const code = codeOf(bundles);
  const promised = codeOf(bundles.filter((name) => !/-(util|engine-|viewer-)/.test(name)));
  const all = (pattern, where = code) => [...where.matchAll(pattern)].map(([, found]) => found);
  const names = [
    ...all(/^export \{ (.*) \}/gm, promised).flatMap((list) =>
      list.split(', ').map((name) => name.split(' ').at(-1)),
    ),
    ...all(/publicName: "(\w+)"/g),
    ...all(/outputs: \{ (.*?) \}/g).flatMap((list) => list.match(/\w+/g)),
    ...all(/(--dissolve-[\w-]+)/g),
  ];
  const internal = [
    ...['ratio', 'fade', 'cell', 'cells', 'pitch', 'arrival', 'pull'].map(
      (name) => `--dissolve-${name}`,
    ),
    'dissolveLayer',
    ...['', 'Watcher'].map((end) => `dissolveContent${end}`),
    ...['', 'Strip', 'Index', 'Text'].map((end) => `dissolveThumbnail${end}`),
    'stage',
    'played',
  ];
  assert.ok(names.length > 60);
  assert.deepEqual(
    [...new Set(names)].filter((name) => !text.includes(name) && !internal.includes(name)),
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

test('links between the pages lead somewhere', () => {
  const dead = PAGES.flatMap((page) =>
    [...read(page).matchAll(/\]\((?!http|#)([^)#]+)/g)]
      .map(([, target]) => join(dirname(page), target))
      .filter((path) => !existsSync(join(ROOT, path))),
  );
  assert.deepEqual(dead, []);
});
