// What an app pays for importing from the root rather than from a part's own entry point, Angular included.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { gzipSync } from 'node:zlib';
import { buildApps } from './build-apps.mjs';

const PARTS = {
  services: ['CrossDissolve', 'DissolveTracks'],
  carousel: ['DISSOLVE_CAROUSEL'],
  swap: ['DissolveSwap'],
  image: ['DissolveImage'],
  slideshow: ['DissolveSlideshow'],
  'ken-burns': ['KenBurns'],
  'css-carousel': ['CssCarousel'],
  core: ['provideDissolve'],
  'features/downscaling': ['withDownscaling'],
  'features/fill': ['withBlurredFill'],
  'features/focus': ['withFocusFinder'],
  'features/image-loader': ['withImageLoader'],
  'features/kiosk': ['DissolveKiosk'],
  'features/placeholders': ['withPlaceholders'],
  'features/thumbnails': ['DissolveThumbnails'],
  'features/video': ['withVideo'],
  'features/zoom': ['DissolveZoom'],
};

const appWith = (parts, pathOf) => `import { Component } from '@angular/core';
  import { bootstrapApplication } from '@angular/platform-browser';
  ${Object.entries(parts)
    .map(([part, names]) => `import { ${names} } from '${pathOf(part)}';`)
    .join('')}
  @Component({ selector: 'app-root', template: '{{ used.length }}' })
  class Root { used: unknown[] = [${Object.values(parts)}]; }
  bootstrapApplication(Root);`;

// What the root adds to any one part, it adds to the smallest app or to the largest.
for (const [name, parts] of Object.entries({
  'one service': { services: ['CrossDissolve'] },
  'every part but the viewer': PARTS,
})) {
  test(`from the root, ${name} costs at most 1 kB more, and no chunk`, () => {
    const files = {
      'root.ts': appWith(parts, () => 'dissolve-lib'),
      'own.ts': appWith(parts, (part) => `dissolve-lib/${part}`),
    };
    const { root, own } = buildApps('root', files, { root: 'root.ts', own: 'own.ts' });
    assert.deepEqual(Object.keys(root), ['main.js']);
    const [fromRoot, fromOwn] = [root, own].map((scripts) => gzipSync(scripts['main.js']).length);
    console.log(`${name}: ${fromRoot} bytes from the root, ${fromOwn} from its own entry point`);
    assert.ok(fromRoot - fromOwn <= 1000);
  });
}
