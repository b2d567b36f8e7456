import type { DirEntry, Tree } from '@angular-devkit/schematics';

export const OLD_PACKAGE = 'css-dissolve-animation-angular';

const OLD_STYLESHEET = new RegExp(`${OLD_PACKAGE}/css/styles(\\.min)?(\\.css)?`, 'g');
const OLD_IMPORT = new RegExp(
  `\\b(from\\s*|import\\s*\\(\\s*)(['"])${OLD_PACKAGE}(/[\\w/.-]*)?\\2`,
  'g',
);
const SOURCE_FILE = /\.([cm]?ts|css|scss|sass|less)$/;

/** Points the old package's imports and stylesheet paths at ours. */
export function rewrite(text: string): string {
  return text
    .replace(OLD_IMPORT, '$1$2dissolve-lib$2')
    .replace(OLD_STYLESHEET, 'dissolve-lib/css/styles.css');
}

/** Rewrites the sources in a folder, and returns the paths of those that changed. */
export function rewriteSources(tree: Tree, folder: DirEntry): string[] {
  const changed = folder.subfiles
    .filter((name) => SOURCE_FILE.test(name))
    .flatMap((name) => {
      const { path, content } = folder.file(name)!;
      // Latin-1 maps bytes to characters one to one, so a file in any encoding survives.
      const before = content.toString('latin1');
      const after = rewrite(before);
      if (after === before) return [];
      tree.overwrite(path, Buffer.from(after, 'latin1'));
      return [path.slice(1)];
    });
  const inner = folder.subdirs.filter((name) => name !== 'node_modules' && !name.startsWith('.'));
  return [...changed, ...inner.flatMap((name) => rewriteSources(tree, folder.dir(name)))];
}
