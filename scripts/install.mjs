// Installs the dependencies of the project, or of the folder given, unless they are up to date.
import { existsSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT, run } from './run.mjs';

const cwd = join(ROOT, process.argv[2] ?? '');
const installed = join(cwd, 'node_modules/.package-lock.json');
const changedAt = (path) => statSync(path).mtimeMs;

if (!existsSync(installed) || changedAt(installed) < changedAt(join(cwd, 'package-lock.json'))) {
  run('npm', ['ci', '--ignore-scripts', '--include=dev', '--no-audit', '--no-fund'], { cwd });
}
