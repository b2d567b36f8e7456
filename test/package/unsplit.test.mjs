import assert from 'node:assert/strict';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { bundle } from '../../scripts/bundle.mjs';
import { importing } from '../../scripts/imports.mjs';
import { ROOT } from '../../scripts/run.mjs';

const FOLDER = join(ROOT, '.cache/unsplit');

// One from each entry point that the viewer's lazy import reaches, and one from beyond.
for (const name of ['DissolveSlideshow', 'DissolveZoom', 'DissolveSlideRef', 'DissolveSwap']) {
  test(`${name} is there in a bundle that is not split`, async () => {
    const file = join(FOLDER, `${name}.mjs`);
    mkdirSync(FOLDER, { recursive: true });
    writeFileSync(
      file,
      (await bundle(importing([name, 'DissolveViewer']), { withAngular: true })).script,
    );
    assert.equal(typeof (await import(pathToFileURL(file)))[name], 'function');
  });
}
