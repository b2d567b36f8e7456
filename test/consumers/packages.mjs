// The two ways in which the library reaches an app.
import { cpSync, existsSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { ROOT, run } from '../../scripts/run.mjs';

/** `without` names a folder to leave out, to see that its absence is noticed. */
export function packTarball(scratch, without) {
  const cwd = join(scratch, 'package');
  cpSync(join(ROOT, 'dist/dissolve-lib'), cwd, { recursive: true });
  if (without) rmSync(join(cwd, without), { recursive: true });
  return join(cwd, run('npm', ['pack', '--silent'], { cwd, capture: true }).trim());
}

/** A repository of the working tree, so that uncommitted changes are tried too. */
export function commitToGit(scratch) {
  const cwd = join(scratch, 'repository');
  const listing = run('git', ['ls-files', '-z', '--cached', '--others', '--exclude-standard'], {
    capture: true,
  });
  for (const path of listing.split('\0').filter((path) => path && existsSync(join(ROOT, path)))) {
    cpSync(join(ROOT, path), join(cwd, path));
  }
  const git = (...args) => run('git', args, { cwd, capture: true });
  git('init');
  git('add', '--all');
  git(
    '-c',
    'user.name=test',
    '-c',
    'user.email=test@localhost',
    'commit',
    '--no-gpg-sign',
    '-m',
    'Snapshot',
  );
  return `git+${pathToFileURL(cwd)}`;
}
