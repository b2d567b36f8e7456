import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { delimiter, join } from 'node:path';
import { text } from 'node:stream/consumers';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('..', import.meta.url));

/** Runs a command with the project's own tools on the path, and throws if it fails. */
export function run(command, args, { capture = false, ...place } = {}) {
  const { status, error, stdout, stderr } = spawnSync(command, args, {
    ...optionsFor(place),
    stdio: capture ? 'pipe' : 'inherit',
    encoding: 'utf8',
    maxBuffer: 2 ** 26,
  });
  const output = capture ? `${stdout}${stderr}` : '';
  if (status !== 0) throw failure(command, args, output, error);
  return output;
}

/** The same, while other work goes on. It gives what the command has printed. */
export async function runAside(command, args, place = {}) {
  const child = spawn(command, args, { ...optionsFor(place), stdio: ['ignore', 'pipe', 'pipe'] });
  const [[status], stdout, stderr] = await Promise.all([
    once(child, 'close'),
    text(child.stdout),
    text(child.stderr),
  ]);
  if (status !== 0) throw failure(command, args, stdout + stderr);
  return stdout + stderr;
}

function optionsFor({ cwd = ROOT, env = {} }) {
  const PATH = [join(cwd, 'node_modules/.bin'), env.PATH ?? process.env.PATH].join(delimiter);
  return {
    cwd,
    env: { ...process.env, NG_CLI_ANALYTICS: 'false', ...env, PATH },
    shell: process.platform === 'win32',
  };
}

function failure(command, args, output, error) {
  return new Error(`${command} ${args.join(' ')} failed. ${error?.message ?? ''}\n${output}`);
}
