import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './run.mjs';

/** The fenced blocks of one language in a Markdown file of the project. */
export function codeBlocks(file, language) {
  const fence = new RegExp(`^\`\`\`${language}\\n(.*?)^\`\`\`$`, 'gms');
  return [...readFileSync(join(ROOT, file), 'utf8').matchAll(fence)].map(([, code]) => code);
}

/** The README and the pages of the manual that are written by hand. */
export function manualPages() {
  const pages = readdirSync(join(ROOT, 'docs')).filter((name) => name.endsWith('.md'));
  return ['README.md', ...pages.map((name) => `docs/${name}`)];
}

/** The pages that `npm run api` writes. */
export function referencePages() {
  return readdirSync(join(ROOT, 'docs/reference')).map((name) => `docs/reference/${name}`);
}

export const isSpec = (code) => code.includes('TestBed');
