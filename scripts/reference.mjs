// Checks docs/reference against the built package, or with --update rewrites it.
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { readExports } from './reference/exports.mjs';
import { pagesFor } from './reference/pages.mjs';
import { ROOT } from './run.mjs';

const FOLDER = join(ROOT, 'docs/reference');
const fresh = pagesFor(readExports());

if (process.argv.includes('--update')) {
  rmSync(FOLDER, { recursive: true, force: true });
  mkdirSync(FOLDER);
  for (const [file, text] of Object.entries(fresh)) writeFileSync(join(FOLDER, file), text);
} else {
  const kept = readdirSync(FOLDER).map((file) => [file, readFileSync(join(FOLDER, file), 'utf8')]);
  if (!isDeepStrictEqual(Object.fromEntries(kept), fresh)) {
    console.error('docs/reference is out of date. Run: npm run build && npm run api');
    process.exitCode = 1;
  }
}
