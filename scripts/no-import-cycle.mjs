// An ESLint rule. Those on npm let an import of types through, and a reader meets those circles too.
import { existsSync, readFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import ts from 'typescript';

function fileOf(importer, specifier) {
  const path = join(dirname(importer), specifier);
  const found = [`${path}.ts`, path.replace(/\.cjs$/, '.cts')].find(
    (one) => /ts$/.test(one) && existsSync(one),
  );
  return specifier.startsWith('.') ? found : undefined;
}

function importsOf(file) {
  const { importedFiles } = ts.preProcessFile(readFileSync(file, 'utf8'));
  return importedFiles.flatMap(({ fileName }) => fileOf(file, fileName) ?? []);
}

/** The files on a way of imports from one to another, if there is one. */
function wayBetween(from, to, seen = new Set()) {
  if (from === to) return [to];
  if (seen.has(from)) return undefined;
  seen.add(from);
  for (const next of importsOf(from)) {
    const way = wayBetween(next, to, seen);
    if (way) return [from, ...way];
  }
  return undefined;
}

export const noImportCycle = {
  create: (context) => ({
    'ImportDeclaration, ExportNamedDeclaration[source], ExportAllDeclaration'(node) {
      const imported = fileOf(context.filename, node.source.value);
      const way = imported && wayBetween(imported, context.filename);
      if (way)
        context.report({
          node,
          message: `These import one another: ${way.map((file) => basename(file)).join(' → ')}`,
        });
    },
  }),
};
