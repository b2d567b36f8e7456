// The manual is the project's own README and docs/, read by the build.
import README from '../../../../../README.md';
import REFERENCE from '../../../../../docs/reference/index.md';

/** The README's list of pages. */
export const CONTENTS = README.slice(README.indexOf('## Manual') + '## Manual'.length).split(
  '\n[MIT',
)[0];

/** The names of the pages that the README lists. */
export function manualPages(): string[] {
  return Array.from(CONTENTS.matchAll(/\(docs\/([\w-]+)\.md/g), ([, page]) => page);
}

/** The names of the library's exports, each of which has a page. */
export function referencePages(): string[] {
  return Array.from(REFERENCE.matchAll(/\]\((\w+)\.md\)/g), ([, page]) => page);
}

/** The Markdown at an address such as `manual/swap` or `reference/Slide`, if there is any. */
export async function textAt(address: string): Promise<string | undefined> {
  const [part, page] = address.split('/');
  if (part === 'reference') {
    if (!page) return REFERENCE;
    return referencePages().includes(page)
      ? (await import(`../../../../../docs/reference/${page}.md`)).default
      : undefined;
  }
  if (!page) return README.replace(/^!\[.*\n/m, '');
  return manualPages().includes(page)
    ? (await import(`../../../../../docs/${page}.md`)).default
    : undefined;
}
