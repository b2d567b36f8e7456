// Compiles the Tailwind classes of the demo's tabs. A PostCSS set-up would apply to the library too.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { compile } from 'tailwindcss';
import { ROOT } from './run.mjs';

const read = (path) => readFileSync(join(ROOT, path), 'utf8');
const recipe = read('projects/demo-app/src/app/examples/recipes/tabs.ts');
const classes = [...recipe.matchAll(/\sclass="(.*?)"/g)].flatMap(([, list]) => list.split(' '));
const { build } = await compile(
  `${read('node_modules/tailwindcss/theme.css')} @tailwind utilities;`,
);

mkdirSync(join(ROOT, '.cache/site'), { recursive: true });
writeFileSync(join(ROOT, '.cache/site/tailwind.css'), build(classes));
