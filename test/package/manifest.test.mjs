import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import { FOLDERS, FOLDERS_BY_LEVEL, STANDALONE } from '../../scripts/entry-points.mjs';
import { ROOT, run } from '../../scripts/run.mjs';

const DIST = join(ROOT, 'dist/dissolve-lib');
const manifestIn = (folder) => JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
const [root, built] = [manifestIn(ROOT), manifestIn(DIST)];

test('an install from git gets what an install from the tarball gets', () => {
  const fromDist = (value) =>
    JSON.parse(JSON.stringify(value).replaceAll('/dist/dissolve-lib', ''));
  const keys =
    'name version schematics ng-add sideEffects dependencies peerDependencies peerDependenciesMeta';
  for (const key of keys.split(' ')) assert.deepEqual(fromDist(root[key]), built[key], key);
  assert.ok(existsSync(join(ROOT, 'css/styles.css')));
});

test('an install from git finds each entry point, and its types', () => {
  const nowhere = join(ROOT, 'index.ts');
  const options = { moduleResolution: ts.ModuleResolutionKind.Bundler };
  for (const [path, target] of Object.entries(built.exports)) {
    const name = join('dissolve-lib', path);
    if (path === './package.json') continue;
    const home = target.default ? DIST : ROOT;
    assert.equal(fileURLToPath(import.meta.resolve(name)), join(home, target.default ?? target));
    if (!target.types) continue;
    const { resolvedModule } = ts.resolveModuleName(name, nowhere, options, ts.sys);
    assert.equal(resolvedModule.resolvedFileName, join(DIST, target.types));
  }
});

test('every entry point is in the list of them', () => {
  const listed = [...FOLDERS_BY_LEVEL.flat(), ...STANDALONE];
  assert.deepEqual(listed.sort(), FOLDERS);
});

test('publint has nothing to say', () => {
  assert.match(run('publint', ['--strict', DIST], { capture: true }), /All good/);
});

test('the tarball holds the manual and the licence, and no tests', () => {
  const listing = run('npm', ['pack', '--dry-run', '--json', '--silent'], {
    cwd: DIST,
    capture: true,
  });
  const paths = JSON.parse(listing)[0].files.map(({ path }) => path);
  for (const path of [
    'README.md',
    'CHANGELOG.md',
    'LICENSE',
    'llms.txt',
    'docs/services.md',
    'docs/reference/Slide.md',
    'css/styles.css',
    'schematics/ng-add/ng-add.cjs',
  ]) {
    assert.ok(paths.includes(path), path);
  }
  assert.deepEqual(
    paths.filter((path) => /\.spec\.\w+$|timeline\.json/.test(path)),
    [],
  );
});

test('each entry point imports only what it is said to need', () => {
  const apart = STANDALONE.map((name) => `dissolve-lib-${name}`);
  const parts = readdirSync(join(DIST, 'fesm2022'))
    .flatMap((file) => /^(.*)\.mjs$/.exec(file)?.[1] ?? [])
    .filter((name) => !apart.includes(name));
  const needs = (...names) => {
    const code = names
      .map((name) => readFileSync(join(DIST, `fesm2022/${name}.mjs`), 'utf8'))
      .join('\n');
    const packages = [...code.matchAll(/^import .* from '(@[^/]+\/[^/']+|[^/']+)/gm)];
    return [...new Set(packages.map(([, from]) => from))].sort();
  };
  assert.deepEqual(needs(...parts), ['@angular/common', '@angular/core', 'dissolve-lib', 'rxjs']);
  assert.deepEqual(needs('dissolve-lib-motion'), ['rxjs']);
  assert.deepEqual(needs('dissolve-lib-animations'), ['@angular/animations']);
  assert.deepEqual(needs('dissolve-lib-testing'), ['@angular/cdk']);
});

test('importing the motion helpers on a server is harmless', async () => {
  const motion = await import('dissolve-lib/motion');
  assert.equal(motion.default, motion.cssAnimation);
  assert.equal(motion.default.isCssAnimationSupported, false);
});
