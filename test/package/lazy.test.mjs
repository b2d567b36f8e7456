// An app, built by the Angular CLI against the built package, whose shell holds only a swap and a gallery.
import assert from 'node:assert/strict';
import { mkdirSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { before, test } from 'node:test';
import { ROOT, run } from '../../scripts/run.mjs';
import { partsIn } from './marks.mjs';

const FOLDER = join(ROOT, '.cache/lazy');
const component = (name, imports, template, more = '') =>
  `@Component({ selector: 'app-${name.toLowerCase()}', imports: [${imports}], template: \`${template}\`, ${more} }) export class ${name} {}`;

const FILES = {
  'main.ts': `import { Component } from '@angular/core';
    import { bootstrapApplication } from '@angular/platform-browser';
    import { provideRouter, RouterOutlet } from '@angular/router';
    import { DissolveGallery, DissolveGalleryItem, DissolveSwap, DissolveValue, provideDissolve, withPlaceholders } from 'dissolve-lib';
    import { Hero } from './hero';
    ${component(
      'Root',
      'DissolveGallery, DissolveGalleryItem, DissolveSwap, DissolveValue, Hero, RouterOutlet',
      `<dissolve-swap><b *dissolve="1 as value">{{ value }}</b></dissolve-swap>
       <p [dissolveGallery]="['a.jpg']"><a href="a.jpg" dissolveGalleryItem="0">A</a></p>
       @defer (on idle) { <app-hero /> } <router-outlet />`,
    )}
    const routes = [{ path: 'clips', loadComponent: () => import('./clips').then(({ Clips }) => Clips) }];
    bootstrapApplication(Root, { providers: [provideRouter(routes), provideDissolve({ interval: 1 }, withPlaceholders())] });`,
  'hero.ts': `import { Component } from '@angular/core';
    import { DissolveSlideshow } from 'dissolve-lib';
    ${component('Hero', 'DissolveSlideshow', '<dissolve-slideshow kenBurns />')}`,
  'clips.ts': `import { Component } from '@angular/core';
    import { DissolveSlideshow, provideDissolve, withVideo } from 'dissolve-lib';
    ${component('Clips', 'DissolveSlideshow', '<dissolve-slideshow />', 'providers: provideDissolve(withVideo())')}`,
  'index.html': '<app-root></app-root>',
  'package.json': '{}',
  'tsconfig.json': JSON.stringify({
    extends: '../../tsconfig.json',
    compilerOptions: { paths: {} },
    include: ['*.ts'],
  }),
  'angular.json': JSON.stringify({
    version: 1,
    cli: { cache: { enabled: false } },
    projects: {
      app: {
        projectType: 'application',
        root: '',
        architect: {
          build: {
            builder: '@angular/build:application',
            options: {
              browser: 'main.ts',
              index: 'index.html',
              tsConfig: 'tsconfig.json',
              outputPath: 'out',
            },
          },
        },
      },
    },
  }),
};

const scripts = {};

/** The scripts that one brings with it, by imports that are not lazy. */
function loadedWith(name, found = new Set()) {
  if (found.has(name)) return found;
  found.add(name);
  for (const [, next] of scripts[name].matchAll(/(?:from|import)"\.\/([^"]+)"/g))
    loadedWith(next, found);
  return found;
}
const partsWith = (name) => partsIn([...loadedWith(name)].map((one) => scripts[one]).join());
const holderOf = (text) =>
  Object.keys(scripts).find((name) => name !== 'main.js' && scripts[name].includes(text));

before(() => {
  rmSync(FOLDER, { recursive: true, force: true });
  mkdirSync(join(FOLDER, 'node_modules'), { recursive: true });
  symlinkSync(
    join(ROOT, 'dist/dissolve-lib'),
    join(FOLDER, 'node_modules/dissolve-lib'),
    'junction',
  );
  for (const [name, text] of Object.entries(FILES)) writeFileSync(join(FOLDER, name), text);
  run(join(ROOT, 'node_modules/.bin/ng'), ['build'], { cwd: FOLDER, capture: true });
  const out = join(FOLDER, 'out/browser');
  for (const name of readdirSync(out).filter((one) => one.endsWith('.js')))
    scripts[name] = readFileSync(join(out, name), 'utf8');
});

test('the shell loads neither the slideshow, its player, Ken Burns nor the viewer', () => {
  assert.deepEqual(partsWith('main.js'), ['layers', 'swap', 'placeholders', 'gallery']);
});

test('a deferred slideshow brings those, but not what only a lazy route provides', () => {
  const parts = partsWith(holderOf('"app-hero"'));
  for (const part of ['player', 'camera', 'directions', 'slideshow'])
    assert.ok(parts.includes(part), part);
  for (const part of ['video', 'zoom', 'viewer']) assert.ok(!parts.includes(part), part);
  assert.ok(partsWith(holderOf('"app-clips"')).includes('video'));
});
