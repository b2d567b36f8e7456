import { spawnSync } from 'node:child_process';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('..', import.meta.url));

/** Runs a command with the project's own tools on the path, and throws if it fails. */
export function run(command, args, { cwd = ROOT, env = {}, capture = false } = {}) {
  const PATH = [join(cwd, 'node_modules/.bin'), env.PATH ?? process.env.PATH].join(delimiter);
  const { status, error, stdout, stderr } = spawnSync(command, args, {
    cwd,
    env: { ...process.env, NG_CLI_ANALYTICS: 'false', ...env, PATH },
    stdio: capture ? 'pipe' : 'inherit',
    encoding: 'utf8',
    maxBuffer: 2 ** 26,
    shell: process.platform === 'win32',
  });
  const output = capture ? `${stdout}${stderr}` : '';
  if (status !== 0) {
    throw new Error(`${command} ${args.join(' ')} failed. ${error?.message ?? ''}\n${output}`);
  }
  return output;
}
