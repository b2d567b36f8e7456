// The manual is the project's own README and docs/, read by the build.
import README from '../../../../../README.md';

/** The names of the pages that the README lists. */
export function manualPages(): string[] {
  return [...new Set(Array.from(README.matchAll(/\(docs\/([\w-]+)\.md/g), ([, page]) => page))];
}

/** The README's list of pages. */
export const CONTENTS = README.slice(README.indexOf('## Manual') + '## Manual'.length).split(
  '\n[MIT',
)[0];

/** Without a name, the README. */
export async function textOf(page: string | undefined): Promise<string> {
  if (!page) return README.replace(/^!\[.*\n/m, '');
  if (!manualPages().includes(page)) return '# There is no such page';
  return (await import(`../../../../../docs/${page}.md`)).default;
}
