// Writes the whole manual as one file, which the demo's search fetches.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { manualPages, referencePages } from './code-blocks.mjs';
import { ROOT } from './run.mjs';

const pages = [...manualPages(), ...referencePages()]
  .filter((path) => !path.endsWith('index.md'))
  .map((path) => ({
    address: path.replace(/^docs\/(?=reference)|\.md$/g, '').replace(/^(docs|README)/, 'manual'),
    text: readFileSync(join(ROOT, path), 'utf8').replace(/ +/g, ' '),
  }));
mkdirSync(join(ROOT, '.cache/site'), { recursive: true });
writeFileSync(join(ROOT, '.cache/site/manual.json'), JSON.stringify(pages));
