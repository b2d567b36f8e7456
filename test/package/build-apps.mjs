import { mkdirSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT, run } from '../../scripts/run.mjs';

/** Has the Angular CLI build apps against the built package. `mains` names the entry file of each. Gives their scripts. */
export function buildApps(name, files, mains) {
  const folder = join(ROOT, '.cache', name);
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(join(folder, 'node_modules'), { recursive: true });
  symlinkSync(
    join(ROOT, 'dist/dissolve-lib'),
    join(folder, 'node_modules/dissolve-lib'),
    'junction',
  );

  const projectOf = (app, browser) => {
    const options = {
      browser,
      index: 'index.html',
      tsConfig: 'tsconfig.json',
      outputPath: `out/${app}`,
    };
    const build = { builder: '@angular/build:application', options };
    return [app, { projectType: 'application', root: '', architect: { build } }];
  };
  const projects = Object.fromEntries(
    Object.entries(mains).map(([app, main]) => projectOf(app, main)),
  );
  const all = {
    ...files,
    'index.html': '<app-root></app-root>',
    'package.json': '{}',
    'tsconfig.json': JSON.stringify({
      extends: '../../tsconfig.json',
      compilerOptions: { paths: {} },
      include: ['*.ts'],
    }),
    'angular.json': JSON.stringify({ version: 1, cli: { cache: { enabled: false } }, projects }),
  };
  for (const [file, text] of Object.entries(all)) writeFileSync(join(folder, file), text);

  return Object.fromEntries(
    Object.keys(mains).map((app) => {
      run(join(ROOT, 'node_modules/.bin/ng'), ['build', app], { cwd: folder, capture: true });
      const out = join(folder, 'out', app, 'browser');
      const scripts = readdirSync(out).filter((file) => file.endsWith('.js'));
      return [
        app,
        Object.fromEntries(scripts.map((file) => [file, readFileSync(join(out, file), 'utf8')])),
      ];
    }),
  );
}
