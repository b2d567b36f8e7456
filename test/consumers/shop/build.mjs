// An app as people build them: server rendering, Tailwind, Material, the router and polled data.
import assert from 'node:assert/strict';
import { appendFileSync, cpSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { createApp } from '../create-app.mjs';

const SOURCES = new URL('app/', import.meta.url);

/** Gives the folder of the built app. */
export function buildShop(scratch, { cli, source, configuration }) {
  const options = ['--ssr', '--style=tailwind'];
  const { folder, exec } = createApp(scratch, { name: 'shop', cli, options });
  exec('npm', 'install', source, '@angular/material@21', '@angular/cdk@21');
  exec('ng', 'add', 'dissolve-lib', '--skip-confirmation');
  for (const kind of ['hero', 'gallery', 'frame']) exec('ng', 'generate', `dissolve-lib:${kind}`);
  appendFileSync(
    join(folder, 'src/styles.css'),
    "@import '@angular/material/prebuilt-themes/azure-blue.css';\n",
  );
  for (const name of readdirSync(SOURCES)) {
    cpSync(new URL(name, SOURCES), join(folder, 'src/app', name.replace('.template', '')));
  }

  exec('ng', 'build', '--configuration', configuration);
  const specs = ['gallery', 'frame'].flatMap((kind) => ['--include', `src/app/${kind}`]);
  assert.match(exec('ng', 'test', '--watch=false', ...specs), /Tests.*2 passed/);
  return join(folder, 'dist/shop');
}
