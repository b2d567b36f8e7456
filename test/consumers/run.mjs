// Tries the package outside the checkout, in apps made by the real `ng new`.
// npm run test:consumers [-- --only 21|22|shop --without css|schematics]
// For the shop: [--photos FOLDER --shots FOLDER --configuration development]
import assert from 'node:assert/strict';
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { parseArgs } from 'node:util';
import { codeBlocks, isSpec, manualPages } from '../../scripts/code-blocks.mjs';
import { serveFolder } from '../../scripts/serve.mjs';
import { createApp } from './create-app.mjs';
import { tryForms } from './forms.mjs';
import { commitToGit, packTarball } from './packages.mjs';
import { buildShop } from './shop/build.mjs';
import { visitShop } from './shop/visit.mjs';
import {
  heroDissolves,
  oldShowPlays,
  stylesheetWorks,
  viewerClosesOnBack,
  watch,
} from './watch.mjs';

const { values: flags } = parseArgs({
  options: {
    only: { type: 'string' },
    without: { type: 'string' },
    photos: { type: 'string' },
    shots: { type: 'string' },
    configuration: { type: 'string', default: 'production' },
  },
});
const scratch = mkdtempSync(join(tmpdir(), 'dissolve-consumers-'));

const tarball = packTarball(scratch, flags.without);

/** The manual's own examples of unit tests. */
const SPECS = manualPages().flatMap((page) => codeBlocks(page, 'ts').filter(isSpec));

const CONSUMERS = [
  {
    major: '21',
    cli: '21.2.32',
    options: ['--zoneless=false', '--ssr=false'],
    source: () => commitToGit(scratch),
    old: true,
    budget: '540kB',
  },
  {
    major: '22',
    cli: '22.3.0',
    options: ['--ssr'],
    source: () => tarball,
    node: 'node@24',
    budget: '505kB',
    happyDom: true,
    // `test:browser` runs them on the checkout's own Angular.
    forms: true,
  },
];

async function buildConsumer(consumer) {
  const { folder, exec } = await createApp(scratch, { name: `app${consumer.major}`, ...consumer });
  const copyIn = (name, to = '') =>
    cpSync(new URL(`${name}.template`, import.meta.url), join(folder, 'src/app', to, name));
  const parts = { Extras: 'extras', ...(consumer.old && { OldShow: 'old-show' }) };
  for (const file of Object.values(parts)) copyIn(`${file}.ts`);
  if (consumer.old) {
    const photos = ['#f00', '#0f0', '#00f'].map((background) => ({ style: { background } }));
    writeFileSync(join(folder, 'public/photos.json'), JSON.stringify(photos));
  }
  // Both heroes, the grid and the rest come to a little over a new app's budget of 500 kB.
  const workspace = join(folder, 'angular.json');
  writeFileSync(
    workspace,
    readFileSync(workspace, 'utf8').replace('"500kB"', `"${consumer.budget}"`),
  );

  assert.doesNotMatch(await exec('npm', 'install', consumer.source()), /warn.*peer.*dissolve-lib/);
  assert.match(await exec('ng', 'add', 'dissolve-lib', '--skip-confirmation'), /itemA\.klass/);
  await exec('ng', 'generate', 'dissolve-lib:hero', 'hero');
  rmSync(join(folder, 'src/app/app.spec.ts'));

  await exec('ng', 'generate', 'dissolve-lib:hero', 'own', '--own-markup');
  await exec('ng', 'generate', 'dissolve-lib:grid');
  Object.assign(parts, { Own: 'own/own', Grid: 'grid/grid' });

  let root = `import { Component } from '@angular/core';
    import { Hero } from './hero/hero';
    @Component({ selector: 'app-root', imports: [Hero], template: '<app-hero />' })
    export class App {}`;
  // Each goes straight after the hero, so those that are to stand last go first.
  const isLow = (name) => Number(name === 'Own' || name === 'Grid');
  for (const [name, file] of Object.entries(parts).sort(([a], [b]) => isLow(b) - isLow(a))) {
    root = root
      .replace('[Hero', `$&, ${name}`)
      .replace('<app-hero />', `$&<app-${basename(file)} />`);
    root = `import { ${name} } from './${file}';\n${root}`;
  }
  writeFileSync(join(folder, 'src/app/app.ts'), root);
  assert.doesNotMatch(
    readFileSync(join(folder, 'tsconfig.json'), 'utf8'),
    /"strictTemplates": false/,
  );
  assert.doesNotMatch(await exec('ng', 'build'), /warning/i);

  // The optional peers come only now, since the build has to do without them.
  await exec(
    'npm',
    'install',
    `@angular/cdk@${consumer.major}`,
    `@angular/animations@${consumer.major}`,
  );
  copyIn('optional-peers.spec.ts', 'hero');
  copyIn('simulated-dom.spec.ts');
  SPECS.forEach((code, at) => writeFileSync(join(folder, `src/app/manual-${at}.spec.ts`), code));
  return { folder, exec };
}

async function tryConsumer({ folder, exec }, consumer) {
  const browserFolder = join(folder, `dist/app${consumer.major}/browser`);
  const prerendered = readFileSync(join(browserFolder, 'index.html'), 'utf8').includes(
    'data-state="shown"',
  );
  assert.equal(prerendered, consumer.options.includes('--ssr'));
  const site = await serveFolder(browserFolder);
  await watch(
    site.origin,
    heroDissolves,
    stylesheetWorks,
    viewerClosesOnBack,
    ...(consumer.old ? [oldShowPlays] : []),
  ).finally(site.close);
  const passed = new RegExp(`Tests.*${5 + SPECS.length} passed`);
  assert.match(await exec('ng', 'test', '--watch=false'), passed);
  if (consumer.happyDom) {
    // Once it is installed, `ng test` prefers it to jsdom.
    await exec('npm', 'install', '--save-dev', 'happy-dom');
    assert.match(await exec('ng', 'test', '--watch=false'), passed);
  }
  if (consumer.forms) await tryForms({ folder, exec });
  console.log(`Angular ${consumer.major}: passed`);
}

async function tryShop({ folder, exec }) {
  const specs = ['gallery', 'frame'].flatMap((kind) => ['--include', `src/app/${kind}`]);
  assert.match(await exec('ng', 'test', '--watch=false', ...specs), /Tests.*2 passed/);
  await visitShop(join(folder, 'dist/shop'), flags);
}

const APPS = [
  ...CONSUMERS.map((consumer) => ({
    name: consumer.major,
    build: () => buildConsumer(consumer),
    check: (app) => tryConsumer(app, consumer),
  })),
  {
    name: 'shop',
    build: () => buildShop(scratch, { ...flags, cli: CONSUMERS[0].cli, source: tarball }),
    check: tryShop,
  },
];

try {
  const apps = APPS.filter(({ name }) => !flags.only || flags.only === name);
  assert.ok(apps.length, `--only is ${flags.only}, which is none of 21, 22 and shop.`);
  // Installs mostly wait, so they go side by side. What watches a page has the machine to itself.
  const builds = apps.map(({ build }) => build());
  await Promise.allSettled(builds);
  for (const [index, { check }] of apps.entries()) await check(await builds[index]);
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
