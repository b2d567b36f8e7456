// Writes the app `examples`, which runs the manual's examples against the built package.
import { cpSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../../scripts/run.mjs';
import { EXAMPLES } from './list.mjs';

const folder = join(ROOT, '.cache/examples');
rmSync(folder, { recursive: true, force: true });
mkdirSync(folder, { recursive: true });

for (const { name, code } of EXAMPLES) writeFileSync(join(folder, `${name}.ts`), code);
const loaders = EXAMPLES.map(({ name }) => `'${name}': () => import('./${name}')`);
cpSync(new URL('run.ts', import.meta.url), join(folder, 'run.ts'));
writeFileSync(
  join(folder, 'main.ts'),
  `import { run } from './run';
  const examples: Record<string, () => Promise<object>> = { ${loaders} };
  examples[location.pathname.split('/')[2]]().then(run);`,
);
// With no paths, 'dissolve-lib' resolves through the exports of the project's own manifest.
const config = {
  extends: '../../tsconfig.json',
  compilerOptions: { paths: {} },
  angularCompilerOptions: {
    extendedDiagnostics: { checks: { unusedStandaloneImports: 'suppress' } },
  },
  include: ['*.ts'],
};
writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify(config));
