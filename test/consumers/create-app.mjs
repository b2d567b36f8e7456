import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { runAside } from '../../scripts/run.mjs';

/** The install of each version of the CLI, which two apps may share. */
const installs = new Map();

/** Runs `ng new`, and gives the app's folder and a way to run commands in it. */
export async function createApp(scratch, { name, cli, options, node }) {
  const tools = join(scratch, `tools-${cli}`);
  const folder = join(scratch, name);
  const env = {
    PATH: [join(tools, 'node_modules/.bin'), process.env.PATH].join(delimiter),
    npm_config_audit: 'false',
    npm_config_prefer_offline: 'true',
  };
  const runIn = (cwd, command, ...args) => {
    console.log(`${name}: ${command} ${args.join(' ')}`);
    return runAside(command, args, { cwd, env });
  };
  const installTools = async () => {
    mkdirSync(tools);
    writeFileSync(join(tools, 'package.json'), '{}');
    if (node) await runIn(tools, 'npm', 'install', node);
    await runIn(tools, 'npm', 'install', `@angular/cli@${cli}`);
  };
  if (!installs.has(cli)) installs.set(cli, installTools());
  await installs.get(cli);
  await runIn(scratch, 'ng', 'new', name, '--defaults', '--skip-install', '--skip-git', ...options);

  // These three must share a patch number, and the newest is not always out for all of them.
  const manifest = readFileSync(join(folder, 'package.json'), 'utf8');
  const pinned = manifest.replace(/("@angular\/(?:cli|build|ssr)": )"[^"]+"/g, `$1"${cli}"`);
  writeFileSync(join(folder, 'package.json'), pinned);
  return { folder, exec: (...command) => runIn(folder, ...command) };
}
