// Leaves the publishable package in dist/dissolve-lib.
import { appendFileSync, cpSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT, run } from './run.mjs';

const library = join(ROOT, 'projects/dissolve-lib');
const dist = join(ROOT, 'dist/dissolve-lib');

run('ng', ['build', 'dissolve-lib']);

// ng-packagr passes an entry point through `export *`, which drops its default export.
for (const file of ['fesm2022/dissolve-lib-motion.mjs', 'types/dissolve-lib-motion.d.ts']) {
  appendFileSync(join(dist, file), '\nexport default cssAnimation;\n');
}

run('tsc', ['-p', 'projects/dissolve-lib/schematics']);
cpSync(join(library, 'schematics'), join(dist, 'schematics'), {
  recursive: true,
  filter: (path) => !/\.cts$|tsconfig\.json$/.test(path),
});
for (const file of ['README.md', 'LICENSE']) cpSync(join(ROOT, file), join(dist, file));

// Installed from git, the package is this folder, and `styleUrls` ignores its `exports`.
cpSync(join(library, 'css'), join(ROOT, 'css'), { recursive: true });
