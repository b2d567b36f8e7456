// --from, through the CLI's own workflow and on a real disk.
import assert from 'node:assert/strict';
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { test } from 'node:test';
import { logging } from '@angular-devkit/core';
import { NodeWorkflow } from '@angular-devkit/schematics/tools/index.js';
import { lastValueFrom } from 'rxjs';
import sharp from 'sharp';
import ts from 'typescript';
import { ROOT } from '../../scripts/run.mjs';

const LIST = 'src/app/gallery/gallery-slides.ts';
const WRITTEN = 'public/photos/gallery';

function workspace(context, packages = ['sharp', 'typescript']) {
  const root = mkdtempSync(join(tmpdir(), 'dissolve-photographs-'));
  const at = (...path) => join(root, ...path);
  for (const folder of ['node_modules', 'my photos']) mkdirSync(at(folder));
  for (const name of packages)
    symlinkSync(join(ROOT, 'node_modules', name), at('node_modules', name), 'junction');
  const build = {
    builder: '@angular/build:application',
    options: { assets: [{ glob: '**/*', input: 'public' }] },
  };
  const app = { projectType: 'application', root: '', sourceRoot: 'src', architect: { build } };
  writeFileSync(at('angular.json'), JSON.stringify({ version: 1, projects: { app } }));
  process.chdir(root);
  context.after(() => (process.chdir(ROOT), rmSync(root, { recursive: true })));

  const read = () => readFileSync(at(LIST), 'utf8');
  return {
    at,
    read,
    edit: (change) => writeFileSync(at(LIST), change(read())),
    written: () => readdirSync(at(WRITTEN)),
    async add(
      name,
      { size = [900, 600], background = '#f00' } = {},
      finish = (picture) => picture.jpeg(),
    ) {
      const picture = sharp({
        create: { width: size[0], height: size[1], channels: 4, background },
      });
      writeFileSync(at('my photos', name), await finish(picture).toBuffer());
    },
    async slides() {
      const { outputText } = ts.transpileModule(read(), { compilerOptions: { module: 'esnext' } });
      return (await import(`data:text/javascript,${encodeURIComponent(outputText)}`)).SLIDES;
    },
    async run(schematic, options = { from: 'my photos' }, dryRun = false) {
      const logger = new logging.Logger('test');
      const log = [];
      logger.subscribe(({ message }) => log.push(message));
      const collection = join(ROOT, 'dist/dissolve-lib/schematics/collection.json');
      const workflow = new NodeWorkflow(root, { dryRun, resolvePaths: [ROOT] });
      const running = workflow.execute({
        collection,
        schematic,
        options: { name: 'gallery', ...options },
        logger,
      });
      await lastValueFrom(running, { defaultValue: undefined });
      return log.join('\n');
    },
  };
}

test('a folder as people have it becomes a list, in the order of its names', async (context) => {
  const site = workspace(context);
  for (const name of ['IMG_10.JPG', 'IMG_9.JPG', 'a.jpg', 'Café #2.jpg', '.hidden.jpg'])
    await site.add(name);
  await site.add('a.png', { background: '#f008' }, (picture) => picture.png());
  const description = "It's </script> ${1} \\ `x`";
  await site.add('z.jpg', {}, (picture) =>
    picture.withExif({ IFD0: { ImageDescription: description } }).jpeg(),
  );
  for (const name of ['IMG_9.xmp', 'broken.jpg', 'IMG_7.HEIC'])
    writeFileSync(site.at('my photos', name), 'No picture');
  const log = await site.run('gallery');

  const slides = await site.slides();
  assert.deepEqual(
    slides.map(({ alt }) => alt),
    ['a', 'a', 'Café #2', 'IMG 9', 'IMG 10', description],
  );
  assert.deepEqual(
    slides.map(({ opaque }) => opaque),
    [true, false, true, true, true, true],
  );
  assert.match(log, /'broken.jpg': it is not a picture/);
  assert.match(log, /'IMG_7.HEIC': .*HEIC/);
  assert.match(log, /Wrote 6 of 6/);
  assert.doesNotMatch(log, /xmp|hidden/);
  const addresses = slides.flatMap(({ src, srcset, thumbnail }) => [
    src,
    thumbnail,
    ...srcset.match(/\S+webp/g),
  ]);
  assert.deepEqual(
    [...new Set(addresses)].sort(),
    site
      .written()
      .map((file) => `photos/gallery/${file}`)
      .sort(),
  );
  for (const address of addresses) assert.equal(encodeURI(address), address);
  for (const { placeholder } of slides)
    assert.match(placeholder, /^data:image\/webp;base64,.{20,400}$/);
});

test('what is written is upright, in sRGB, never enlarged, and has no metadata', async (context) => {
  const site = workspace(context);
  await site.add('turned.jpg', { size: [1500, 1000], background: '#e02010' }, (picture) =>
    picture
      .withMetadata({ orientation: 6 })
      .withIccProfile('p3')
      .withExifMerge({ IFD3: { GPSLatitudeRef: 'N' } })
      .jpeg({ quality: 100 }),
  );
  await site.run('slides');
  const [{ srcset, src }] = await site.slides();
  assert.deepEqual(srcset.match(/\d+w\b/g), ['480w', '828w', '1000w']);
  const picture = sharp(site.at('public', src));
  const { width, height, exif, icc, xmp } = await picture.metadata();
  assert.deepEqual([width, height, exif, icc, xmp], [1000, 1500, undefined, undefined, undefined]);
  const [red, green] = await picture.raw().toBuffer();
  assert.ok(Math.abs(red - 0xe0) < 5 && Math.abs(green - 0x20) < 5, `${red}, ${green}`);
  assert.deepEqual(readdirSync(site.at('src/app/gallery')), ['gallery-slides.ts']);
});

test('running again follows the folder, and keeps what has been edited', async (context) => {
  const site = workspace(context);
  for (const name of ['1.jpg', '2.jpg', '4.jpg', '5.jpg']) await site.add(name);
  await site.run('gallery', {});
  await site.run('slides');
  const first = site.read();
  await site.run('slides');
  assert.equal(site.read(), first);

  const [before] = await site.slides();
  site.edit((text) =>
    text
      .replace("alt: '1',", "alt: 'The pier',\n    caption: 'Noon',")
      .replace(/\{\s*alt: '5'.*?\},/s, "// Ours\n  { src: 'logo.png' },"),
  );
  await site.add('1.jpg', { background: '#00f' });
  await site.add('3.jpg');
  rmSync(site.at('my photos/2.jpg'));
  assert.match(await site.run('slides'), /1 that you took out/);
  const slides = await site.slides();
  assert.deepEqual(
    slides.map(({ alt, src }) => alt ?? src),
    ['The pier', '3', '4', 'logo.png'],
  );
  assert.equal(slides[0].caption, 'Noon');
  assert.match(site.read(), /\/\/ Ours/);
  assert.deepEqual(
    [before, slides[0]].map(({ src }) => existsSync(site.at('public', src))),
    [false, true],
  );
  assert.ok(!site.written().some((file) => file.startsWith('2-')));

  const edited = site.read();
  rmSync(site.at('my photos/1.jpg'));
  await assert.rejects(site.run('slides'), /have been edited.*The pier/s);
  assert.equal(site.read(), edited);
});

test('a missing folder, an empty one, a missing sharp and a dry run change nothing', async (context) => {
  const site = workspace(context, []);
  await assert.rejects(site.run('hero', { from: 'nowhere' }), /there is none at .*nowhere/);
  await assert.rejects(site.run('hero'), /no photographs in/);
  await assert.rejects(site.run('slides', {}), /--from/);
  await site.add('a.jpg');
  await assert.rejects(site.run('hero'), /npm install --save-dev sharp/);
  assert.deepEqual(readdirSync(site.at()).sort(), ['angular.json', 'my photos', 'node_modules']);

  const other = workspace(context);
  await other.add('a.jpg');
  assert.match(await other.run('hero', undefined, true), /1 of 1 photographs are to be written/);
  assert.deepEqual(readdirSync(other.at()).sort(), ['angular.json', 'my photos', 'node_modules']);
});
