import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './run.mjs';

const read = (path) => readFileSync(join(ROOT, path), 'utf8');

/** A page's first paragraph of prose, on one line and without its links. */
function summaryOf(markdown) {
  const paragraphs = markdown.replace(/^```.*?^```/gms, '').split(/\n{2,}/);
  const prose =
    paragraphs.find((text) => /^[^#|\s-]/.test(text)) ?? 'Every export, with its members.';
  return prose.replace(/\[([^\]]*)\]\([^)]*\)/g, '$1').replaceAll('\n', ' ');
}

/** The README's list of pages in the form of an llms.txt, with paths inside the package. */
export function llmsText() {
  const readme = read('README.md');
  const groups = [...readme.matchAll(/^- \*\*(.*):\*\* (.*)$/gm)].map(([, name, links]) => {
    const pages = [...links.matchAll(/\[(.*?)\]\((.*?)\)/g)];
    return `## ${name}\n\n${pages.map(([link, , path]) => `- ${link}: ${summaryOf(read(path))}\n`).join('')}`;
  });
  const start = '- [README](README.md): which part to take for a job, with an example of each\n';
  return [`# dissolve-lib\n\n> ${summaryOf(readme)}\n`, start, ...groups].join('\n');
}
