import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { ROOT } from '../run.mjs';

const DIST = join(ROOT, 'dist/dissolve-lib');

/** The declarations of each entry point of the built package, as TypeScript's `paths`. */
export function builtPaths() {
  const { exports } = JSON.parse(readFileSync(join(DIST, 'package.json'), 'utf8'));
  return Object.fromEntries(
    Object.entries(exports)
      .filter(([, { types }]) => types)
      .map(([path, { types }]) => [join('dissolve-lib', path), [join(DIST, types)]]),
  );
}

/** A program of some files, to which `dissolve-lib` is the built package. */
export function programOf(files) {
  return ts.createProgram(files, {
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.Preserve,
    verbatimModuleSyntax: true,
    strict: true,
    skipLibCheck: true,
    types: [],
    paths: builtPaths(),
  });
}

export const isOurs = (node) => node.getSourceFile().fileName.startsWith(DIST);

/** The symbol that an import or a re-export leads to. */
export function original(checker, symbol) {
  return symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
}
