// Writes the package's root as its source has it: `export *` from one file of names for each entry point.
//
// ng-packagr flattens that into one list, through which bundlers do not split. A bare `export *` would
// split, but where esbuild does not, it makes whatever a lazy import can reach start on demand, and drops
// that demand with an `export *`: the slideshow would be `undefined`. A list for each entry point keeps both.
import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';

/** `source` is the root's folder, and `folder` holds the package's flattened modules. */
export function writeRoot(source, folder) {
  const compilerOptions = { module: 'esnext', target: 'es2022' };
  const parts = readdirSync(join(source, 'parts')).map((file) => {
    const { outputText } = ts.transpileModule(readFileSync(join(source, 'parts', file), 'utf8'), {
      compilerOptions,
    });
    const name = `dissolve-lib-${file.replace('.ts', '')}.names.mjs`;
    writeFileSync(join(folder, name), outputText);
    return `export * from './${name}';\n`;
  });
  writeFileSync(join(folder, 'dissolve-lib.mjs'), parts.join(''));
  rmSync(join(folder, 'dissolve-lib.mjs.map'));
}
