// An app, built by the Angular CLI against the built package, whose shell holds only a swap and a gallery.
import assert from 'node:assert/strict';
import { before, test } from 'node:test';
import { buildApps } from './build-apps.mjs';
import { partsIn } from './marks.mjs';

const component = (name, imports, template, more = '') =>
  `@Component({ selector: 'app-${name.toLowerCase()}', imports: [${imports}], template: \`${template}\`, ${more} }) export class ${name} {}`;

const FILES = {
  'main.ts': `import { Component } from '@angular/core';
    import { bootstrapApplication } from '@angular/platform-browser';
    import { provideRouter, RouterOutlet } from '@angular/router';
    import { DissolveSwap, DissolveValue, provideDissolve, withPlaceholders } from 'dissolve-lib';
    import { DissolveGallery, DissolveGalleryItem } from 'dissolve-lib/viewer';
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
};

let scripts;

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

before(() => (scripts = buildApps('lazy', FILES, { app: 'main.ts' }).app));

test('the shell loads neither the slideshow, its player, Ken Burns nor the viewer', () => {
  assert.deepEqual(partsWith('main.js'), ['layers', 'features', 'swap', 'placeholders', 'gallery']);
});

test('a deferred slideshow brings those, but not what only a lazy route provides', () => {
  const parts = partsWith(holderOf('"app-hero"'));
  for (const part of ['player', 'panZoom', 'directions', 'slideshow'])
    assert.ok(parts.includes(part), part);
  for (const part of ['video', 'zoom', 'viewer']) assert.ok(!parts.includes(part), part);
  assert.ok(partsWith(holderOf('"app-clips"')).includes('video'));
});
