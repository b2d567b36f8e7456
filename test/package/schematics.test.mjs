import assert from 'node:assert/strict';
import { basename, join } from 'node:path';
import { test } from 'node:test';
import { SchematicTestRunner } from '@angular-devkit/schematics/testing/index.js';
import { ROOT } from '../../scripts/run.mjs';

const STYLESHEET = 'node_modules/dissolve-lib/css/styles.css';
const OLD = 'css-dissolve-animation-angular';

async function workspace(...apps) {
  const runner = new SchematicTestRunner(
    'dissolve-lib',
    join(ROOT, 'dist/dissolve-lib/schematics/collection.json'),
  );
  const log = [];
  runner.logger.subscribe(({ message }) => log.push(message));
  const angular = (name, options, tree) =>
    runner.runExternalSchematic('@schematics/angular', name, options, tree);

  let tree = await angular('workspace', {
    name: 'site',
    version: '21.0.0',
    newProjectRoot: 'projects',
  });
  for (const app of apps) tree = await angular('application', app, tree);
  return {
    log,
    read: (path) => tree.readText(path),
    write: (path, text) =>
      tree.exists(path) ? tree.overwrite(path, text) : tree.create(path, text),
    edit(change) {
      const config = tree.readJson('angular.json');
      change(config.projects.shop.architect.build);
      tree.overwrite('angular.json', JSON.stringify(config));
    },
    build: (app = 'shop') => tree.readJson('angular.json').projects[app].architect.build,
    files: () => tree.files,
    run: async (name, options = {}) => (tree = await runner.runSchematic(name, options, tree)),
  };
}

test('ng add lists the stylesheet once, keeps comments, and prints a snippet', async () => {
  const site = await workspace({ name: 'shop', standalone: false });
  site.write('angular.json', site.read('angular.json').replace('{', '{ // Ours'));
  await site.run('ng-add');
  const afterFirst = site.read('angular.json');
  await site.run('ng-add');

  assert.deepEqual(site.build().options.styles, [STYLESHEET, 'projects/shop/src/styles.css']);
  assert.equal(site.read('angular.json'), afterFirst);
  assert.match(afterFirst, /\/\/ Ours/);
  assert.match(site.log.join(), /events\$.*itemA\.klass.*<dissolve-slideshow /s);
});

test('ng add knows the stylesheet in other spellings, and reaches configurations', async () => {
  const site = await workspace({ name: 'shop' });
  site.edit((build) => {
    build.options.styles = [{ input: 'dissolve-lib/css/styles.css' }];
    build.configurations.production.styles = ['live.css'];
    build.configurations.development.styles = [`node_modules/${OLD}/css/styles.min.css`];
  });
  await site.run('ng-add');
  const { options, configurations } = site.build();
  assert.equal(options.styles.length, 1);
  assert.deepEqual(configurations.production.styles, [STYLESHEET, 'live.css']);
  assert.deepEqual(configurations.development.styles, [STYLESHEET]);
});

test('among several apps, ng add asks which, and changes only that one', async () => {
  const site = await workspace({ name: 'shop' }, { name: 'admin' });
  const before = site.read('angular.json');
  await assert.rejects(site.run('ng-add'), /several apps. Pass --project with one of: shop, admin/);
  await assert.rejects(site.run('ng-add', { project: 'blog' }), /no app named 'blog'/);
  assert.equal(site.read('angular.json'), before);

  await site.run('ng-add', { project: 'admin' });
  assert.deepEqual(
    ['shop', 'admin'].map((app) => site.build(app).options.styles.length),
    [1, 2],
  );
});

test("ng add rewrites the old package's imports and paths, and says where", async () => {
  const site = await workspace({ name: 'shop' });
  const path = 'projects/shop/src/app/show.ts';
  const source = (from, deep, sheet) => `// Once built on ${OLD}, café
    import { CrossDissolve } from '${from}';
    import { TransitionItem } from "${deep}";
    const styleUrls = ['../../node_modules/${sheet}'];`;
  site.write(path, source(OLD, `${OLD}/src/transition-item`, `${OLD}/css/styles.min.css`));
  await site.run('ng-add');
  assert.equal(
    site.read(path),
    source('dissolve-lib', 'dissolve-lib', 'dissolve-lib/css/styles.css'),
  );
  assert.ok(site.log.some((line) => line.includes(path)));
  assert.match(site.log.join(), /add \[dissolveTracks\]/);
});

test('the hero generator takes folders and the prefix, and overwrites nothing', async () => {
  const site = await workspace({ name: 'shop', prefix: 'shop' });
  await site.run('hero', { name: 'home/bigBanner', skipTests: true });
  const base = '/projects/shop/src/app/home/big-banner/big-banner';
  assert.deepEqual(
    site
      .files()
      .filter((path) => path.startsWith(base))
      .sort(),
    ['-slides.ts', '.css', '.html', '.ts'].map((end) => base + end),
  );
  assert.match(site.read(`${base}.ts`), /selector: 'shop-big-banner'.*class BigBanner /s);

  site.write(`${base}.html`, 'Edited');
  await assert.rejects(site.run('hero', { name: 'home/bigBanner' }), /big-banner/);
  await assert.rejects(site.run('hero', { name: '3d' }), /The name must be .* but is '3d'/);
});

test('the frame and gallery generators write whole components, named for them by default', async () => {
  const site = await workspace({ name: 'shop' });
  await site.run('frame');
  await site.run('gallery', { name: 'dissolveThumbnails' });
  const app = '/projects/shop/src/app';
  assert.deepEqual(
    site
      .files()
      .filter((path) => path.startsWith(`${app}/frame/`))
      .map((path) => basename(path))
      .sort(),
    ['frame-slides.ts', 'frame.css', 'frame.html', 'frame.spec.ts', 'frame.ts', 'own-files.ts'],
  );
  assert.match(site.read(`${app}/frame/frame.ts`), /'app-frame'.*withVideo\(\).*class Frame /s);
  assert.match(
    site.read(`${app}/dissolve-thumbnails/dissolve-thumbnails.ts`),
    /class DissolveThumbnailsGallery /,
  );
});
