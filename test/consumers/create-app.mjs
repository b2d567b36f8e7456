import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { run } from '../../scripts/run.mjs';

/** Runs `ng new`, and gives the app's folder and a way to run commands in it. */
export function createApp(scratch, { name, cli, options, node }) {
  const tools = join(scratch, `tools-${cli}`);
  const folder = join(scratch, name);
  const env = { PATH: [join(tools, 'node_modules/.bin'), process.env.PATH].join(delimiter) };
  const runIn = (cwd, command, ...args) => {
    console.log(`${name}: ${command} ${args.join(' ')}`);
    return run(command, args, { cwd, env, capture: true });
  };
  if (!existsSync(tools)) {
    mkdirSync(tools);
    writeFileSync(join(tools, 'package.json'), '{}');
    if (node) runIn(tools, 'npm', 'install', node);
    runIn(tools, 'npm', 'install', `@angular/cli@${cli}`);
  }
  runIn(scratch, 'ng', 'new', name, '--defaults', '--skip-install', '--skip-git', ...options);

  // These three must share a patch number, and the newest is not always out for all of them.
  const manifest = readFileSync(join(folder, 'package.json'), 'utf8');
  const pinned = manifest.replace(/("@angular\/(?:cli|build|ssr)": )"[^"]+"/g, `$1"${cli}"`);
  writeFileSync(join(folder, 'package.json'), pinned);
  return { folder, exec: (...command) => runIn(folder, ...command) };
}
