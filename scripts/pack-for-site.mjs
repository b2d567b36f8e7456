// Packs the built package for the demo, which serves it as long as no registry does.
import { mkdirSync, renameSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT, run } from './run.mjs';

const cwd = join(ROOT, '.cache/site');
mkdirSync(cwd, { recursive: true });
const packed = run('npm', ['pack', '--silent', join(ROOT, 'dist/dissolve-lib')], {
  cwd,
  capture: true,
});
renameSync(join(cwd, packed.trim()), join(cwd, 'dissolve-lib.tgz'));
