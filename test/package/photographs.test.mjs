// --from, through the CLI's own workflow and on a real disk.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import {
  cpSync,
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
    symlinkSync(
      join(ROOT, 'node_modules', name),
      at('node_modules', name.replace('-oldest', '')),
      'junction',
    );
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

test("the list's comment has the whole command, which brings that very list up to date", async (context) => {
  const site = workspace(context);
  await site.add('1.jpg');
  await site.run('gallery');
  assert.match(site.read(), /^\/\/ ng generate dissolve-lib:slides gallery --from "my photos"$/m);
});

test('a comment is neither lost nor moved, wherever it stands', async (context) => {
  const site = workspace(context);
  for (const name of ['1.jpg', '3.jpg', '5.jpg']) await site.add(name);
  await site.run('gallery');
  site.edit((text) =>
    text
      .replace("alt: '1',", '$& // Ask Ann')
      .replace(/(alt: '3'.*?\},)/s, '$1 // The best')
      .replace('= [', '$& // All'),
  );
  await site.add('4.jpg');
  await site.run('slides');
  assert.match(
    site.read(),
    /= \[ \/\/ All\n.*'1', \/\/ Ask Ann\n.*alt: '3'[^}]*\}, \/\/ The best\n {2}\{\n {4}alt: '4'/s,
  );

  const edited = site.read();
  for (const [name, comment] of [
    ['1.jpg', /Ask Ann/],
    ['3.jpg', /The best/],
  ]) {
    rmSync(site.at('my photos', name));
    await assert.rejects(site.run('slides'), comment);
    assert.equal(site.read(), edited);
  }
});

test('a slide that was taken out stays out when its photograph is retouched', async (context) => {
  const site = workspace(context);
  for (const name of ['1.jpg', '2.jpg']) await site.add(name);
  await site.run('gallery');
  site.edit((text) => text.replace(/\{\s*alt: '2'.*?\},/s, ''));
  await site.add('2.jpg', { background: '#00f' });
  await site.run('slides');
  assert.deepEqual(
    (await site.slides()).map(({ alt }) => alt),
    ['1'],
  );
});

test('a run that is interrupted changes nothing, and the next one finishes it', async (context) => {
  const site = workspace(context);
  for (const name of ['1.jpg', '2.jpg']) await site.add(name);
  await site.run('gallery');
  const before = site.read();
  rmSync(site.at('my photos/1.jpg'));
  for (const name of ['3.jpg', '4.jpg', '5.jpg']) await site.add(name);

  const interrupted = spawnSync(process.execPath, [
    '-e',
    `const { NodeWorkflow } = require(${JSON.stringify(join(ROOT, 'node_modules/@angular-devkit/schematics/tools'))});
     const { logging } = require(${JSON.stringify(join(ROOT, 'node_modules/@angular-devkit/core'))});
     const logger = new logging.Logger('');
     logger.subscribe(({ message }) => message.startsWith('Wrote 1') && process.kill(process.pid, 'SIGINT'));
     const collection = ${JSON.stringify(join(ROOT, 'dist/dissolve-lib/schematics/collection.json'))};
     new NodeWorkflow(process.cwd(), {})
       .execute({ collection, schematic: 'slides', options: { name: 'gallery', from: 'my photos' }, logger })
       .subscribe();`,
  ]);
  assert.equal(interrupted.signal, 'SIGINT', `${interrupted.stderr}`);
  assert.equal(site.read(), before);
  for (const { src } of await site.slides()) assert.ok(existsSync(site.at('public', src)));

  await site.run('slides');
  assert.deepEqual(
    (await site.slides()).map(({ alt }) => alt),
    ['2', '3', '4', '5'],
  );
  assert.deepEqual(
    site.written().filter((file) => !site.read().includes(file)),
    [],
  );
});

test('a loop, a file that is cut short and a raw file are named, each with its own cause', async (context) => {
  const site = workspace(context);
  await site.add('good.jpg');
  symlinkSync('loop.jpg', site.at('my photos/loop.jpg'));
  const whole = readFileSync(site.at('my photos/good.jpg'));
  for (const name of ['cut.jpg', 'cut2.jpg'])
    writeFileSync(site.at('my photos', name), whole.subarray(0, 1500));
  await site.add('raw.NEF', { size: [160, 120] }, (picture) => picture.tiff());
  const log = await site.run('gallery');
  for (const cause of [
    /'loop.jpg': .*back to itself/,
    /'cut.jpg': .*cut short/,
    /'cut2.jpg': .*cut short/,
    /'raw.NEF': .*raw file/,
  ])
    assert.match(log, cause);
  assert.deepEqual(
    (await site.slides()).map(({ alt }) => alt),
    ['good'],
  );
});

test('a panorama is high enough to fill a screen', async (context) => {
  const site = workspace(context);
  await site.add('wide.jpg', { size: [6000, 1500] });
  await site.run('gallery');
  const [{ width, height, srcset, sizes }] = await site.slides();
  assert.deepEqual([width, height, sizes], [5760, 1440, 'max(100vw, 400vh)']);
  assert.equal(
    (await sharp(site.at('public', srcset.match(/\S+webp/g).at(-1))).metadata()).height,
    1440,
  );
});

for (const version of ['sharp', 'sharp-oldest']) {
  test(`16 bits with a profile keep their colour, on ${version}`, async (context) => {
    const site = workspace(context, [version, 'typescript']);
    await site.add('deep.png', { background: '#dc2828' }, (picture) =>
      picture.removeAlpha().toColourspace('rgb16').withIccProfile('srgb').png(),
    );
    await site.run('gallery');
    const [{ src }] = await site.slides();
    const [red, green] = await sharp(site.at('public', src)).raw().toBuffer();
    assert.ok(Math.abs(red - 220) < 5 && Math.abs(green - 40) < 5, `${red}, ${green}`);
  });
}

test("what a phone writes as a description gives way to the file's name", async (context) => {
  const site = workspace(context);
  for (const [at, ImageDescription] of ['_cuva', 'hdr', 'oznorWO_2', 'sunset'].entries())
    await site.add(`${at}.jpg`, {}, (picture) =>
      picture.withExif({ IFD0: { ImageDescription } }).jpeg(),
    );
  await site.run('gallery');
  assert.deepEqual(
    (await site.slides()).map(({ alt }) => alt),
    ['0', '1', '2', 'sunset'],
  );
});

test('a list of format 1 opens whole, and gains its sizes with every edit kept', async (context) => {
  const site = workspace(context);
  cpSync(new URL('format-1', import.meta.url), site.at(), { recursive: true });
  cpSync(site.at(`${LIST}.txt`), site.at(LIST));
  const [before, text, files] = [await site.slides(), site.read(), site.written()];
  await site.run('slides');
  const sizes = [{ width: 60, height: 40 }, { width: 40, height: 60 }, {}];
  assert.deepEqual(
    await site.slides(),
    before.map((slide, at) => ({ ...slide, ...sizes[at] })),
  );
  assert.equal(
    site
      .read()
      .replace(/^ +(width|height): .*\n/gm, '')
      .replace(/this in the workspace.*\n.*/, ''),
    text.replace('ng generate dissolve-lib:slides again.', ''),
  );
  assert.deepEqual(site.written(), files);
});
