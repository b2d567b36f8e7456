// Leaves the publishable package in dist/dissolve-lib. With --if-changed it keeps one that is up to
// date, which matters most in an install from git: npm asks for the build twice there.
import { createHash } from 'node:crypto';
import {
  appendFileSync,
  cpSync,
  existsSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { llmsText } from './llms-text.mjs';
import { ROOT, run } from './run.mjs';
import { rootSource, writeRootModule } from './write-root.mjs';

const SOURCES = [
  'projects/dissolve-lib',
  'scripts/build.mjs',
  'scripts/entry-points.mjs',
  'scripts/write-root.mjs',
  'angular.json',
  'tsconfig.json',
  'package-lock.json',
  'scripts/llms-text.mjs',
  'docs',
  'README.md',
  'CHANGELOG.md',
  'LICENSE',
];

const library = join(ROOT, 'projects/dissolve-lib');
const dist = join(ROOT, 'dist/dissolve-lib');
const stamp = join(ROOT, 'dist/dissolve-lib.sha256');

function filesIn(path) {
  if (!statSync(path).isDirectory()) return [path];
  return readdirSync(path)
    .sort()
    .flatMap((name) => filesIn(join(path, name)));
}

function hashOfSources() {
  const hash = createHash('sha256');
  for (const file of SOURCES.flatMap((path) => filesIn(join(ROOT, path)))) {
    hash.update(file).update(readFileSync(file));
  }
  return hash.digest('hex');
}

function build() {
  run('ng', ['build', 'dissolve-lib']);
  writeRootModule(join(dist, 'fesm2022'));

  // ng-packagr passes an entry point through `export *`, which drops its default export.
  for (const file of ['fesm2022/dissolve-lib-motion.mjs', 'types/dissolve-lib-motion.d.ts']) {
    appendFileSync(join(dist, file), '\nexport default cssAnimation;\n');
  }

  run('tsc', ['-p', 'projects/dissolve-lib/schematics']);
  cpSync(join(library, 'schematics'), join(dist, 'schematics'), {
    recursive: true,
    filter: (path) => !/\.cts$|tsconfig\.json$/.test(path),
  });
  writeFileSync(join(ROOT, 'llms.txt'), llmsText());
  for (const file of ['README.md', 'CHANGELOG.md', 'LICENSE', 'llms.txt'])
    cpSync(join(ROOT, file), join(dist, file));
  cpSync(join(ROOT, 'docs'), join(dist, 'docs'), {
    recursive: true,
    filter: (path) => !path.endsWith('.webp'),
  });

  // Installed from git, the package is this folder, and `styleUrls` ignores its `exports`.
  cpSync(join(library, 'css'), join(ROOT, 'css'), { recursive: true });
}

writeFileSync(join(library, 'src/public-api.ts'), rootSource());
const hash = hashOfSources();
const isUpToDate = existsSync(dist) && existsSync(stamp) && readFileSync(stamp, 'utf8') === hash;
if (isUpToDate && process.argv.includes('--if-changed')) {
  console.log('dist/dissolve-lib is up to date.');
} else {
  rmSync(stamp, { force: true });
  build();
  writeFileSync(stamp, hash);
}
