// Runs the twin tests of forms against an app's own Angular, and the package that it has installed.
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT, run } from '../../scripts/run.mjs';

const readJson = (path) => JSON.parse(readFileSync(path, 'utf8'));

export async function tryForms({ folder, exec }) {
  for (const path of ['e2e/twins', 'e2e/lab/lab.ts', 'e2e/lab/index.html'])
    cpSync(join(ROOT, path), join(folder, path), { recursive: true });
  const workspace = readJson(join(folder, 'angular.json'));
  workspace.projects.twins = readJson(join(ROOT, 'angular.json')).projects.twins;
  writeFileSync(join(folder, 'angular.json'), JSON.stringify(workspace));
  await exec('npm', 'install', 'zone.js');
  await exec('ng', 'build', 'twins');
  const env = { TWINS_BUILD: join(folder, 'dist/twins/browser') };
  run('playwright', ['test', '--project=twins', 'e2e/forms'], { env });
}
