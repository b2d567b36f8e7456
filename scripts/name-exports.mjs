// Puts a file of named exports behind each `export *` of the package's root.
//
// The root needs `export *`, since bundlers do not split through one list of all the names. But where
// esbuild does not split, it makes whatever a lazy import can reach start on demand, and drops that
// demand with an `export *`: the slideshow would be `undefined`. A list for each entry point keeps both.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

/** `folder` holds the package's flattened modules. */
export function nameExports(folder) {
  const root = join(folder, 'dissolve-lib.mjs');
  const passThroughList = (_, entryPoint) => {
    const flat = entryPoint.replaceAll('/', '-');
    const [, list] = /^export \{(.*)\};$/m.exec(readFileSync(join(folder, `${flat}.mjs`), 'utf8'));
    const names = list.split(',').map((one) => one.trim().split(' ').at(-1));
    const file = `${flat}.names.mjs`;
    writeFileSync(join(folder, file), `export { ${names.join(', ')} } from '${entryPoint}';\n`);
    return `export * from './${file}';`;
  };
  const code = readFileSync(root, 'utf8');
  writeFileSync(root, code.replace(/^export \* from '(.*)';$/gm, passThroughList));
}
