// An app as people build them: server rendering, Tailwind, Material, the router and polled data.

import { appendFileSync, cpSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createApp } from '../create-app.mjs';

const SOURCES = new URL('app/', import.meta.url);

export async function buildShop(scratch, { cli, source, configuration }) {
  const options = ['--ssr', '--style=tailwind'];
  const { folder, exec } = await createApp(scratch, { name: 'shop', cli, options });
  await exec('npm', 'install', source, '@angular/material@21', '@angular/cdk@21');
  await exec('ng', 'add', 'dissolve-lib', '--skip-confirmation');
  for (const kind of ['hero', 'gallery', 'frame'])
    await exec('ng', 'generate', `dissolve-lib:${kind}`);
  // More photographs than a strip of thumbnails renders at once.
  const list = join(folder, 'src/app/frame/frame-slides.ts');
  writeFileSync(
    list,
    readFileSync(list, 'utf8').replace(/^ {2}\{ src.*\n/gm, (line) => line.repeat(6)),
  );
  appendFileSync(
    join(folder, 'src/styles.css'),
    "@import '@angular/material/prebuilt-themes/azure-blue.css';\n",
  );
  for (const name of readdirSync(SOURCES)) {
    cpSync(new URL(name, SOURCES), join(folder, 'src/app', name.replace('.template', '')));
  }

  await exec('ng', 'build', '--configuration', configuration);
  return { folder, exec };
}
