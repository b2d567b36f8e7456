// Writes the package's root, from the list of entry points.
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { IN_ROOT } from './entry-points.mjs';

/** The text of src/public-api.ts. */
export function rootSource() {
  const lines = IN_ROOT.map((folder) => `export * from 'dissolve-lib/${folder}';\n`);
  return `// The build writes this file from scripts/entry-points.mjs.\n${lines.join('')}`;
}

/**
 * Replaces the built root in `modules` with an `export *` from one file of names for each entry point.
 *
 * Bundlers do not split through one list of all names. A bare `export *` would split, but where esbuild does
 * not, it makes whatever a lazy import can reach start on demand, and drops that demand with an `export *`:
 * the slideshow would be `undefined`. A list for each entry point keeps both.
 */
export function writeRootModule(modules) {
  const taken = new Set();
  const parts = IN_ROOT.map((folder) => {
    const module = `dissolve-lib-${folder.replaceAll('/', '-')}`;
    const names = exportsOf(join(modules, `${module}.mjs`)).filter(
      (name) => !taken.has(name) && taken.add(name),
    );
    const list = `export { ${names.join(', ')} } from 'dissolve-lib/${folder}';\n`;
    writeFileSync(join(modules, `${module}.names.mjs`), list);
    return `export * from './${module}.names.mjs';\n`;
  });
  writeFileSync(join(modules, 'dissolve-lib.mjs'), parts.join(''));
  rmSync(join(modules, 'dissolve-lib.mjs.map'));
}

function exportsOf(file) {
  const { statements } = ts.createSourceFile(file, readFileSync(file, 'utf8'), 'es2022');
  return statements
    .filter(ts.isExportDeclaration)
    .flatMap(({ exportClause }) => exportClause.elements.map(({ name }) => name.text));
}
