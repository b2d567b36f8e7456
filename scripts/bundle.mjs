// Bundles a module for production against the built package, with the Angular CLI's own linker
// and optimiser.
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { JavaScriptTransformer } from '@angular/build/private';
import { build } from 'esbuild';
import { ROOT } from './run.mjs';

const BUILT = join(ROOT, 'dist/dissolve-lib/fesm2022');

/** An app resolves these when it is built, so they never reach a browser. */
const IMPORTS = /import(\{[^}]*\}|\*as [\w$]+ )from"[^"]+";/g;

export async function bundle(source, { withAngular = false, jit = false } = {}) {
  const transformer = new JavaScriptTransformer(
    { sourcemap: false, thirdPartySourcemaps: false, advancedOptimizations: true, jit },
    1,
  );
  const angular = {
    name: 'angular',
    setup({ onResolve, onLoad }) {
      onResolve({ filter: /^dissolve-lib/ }, ({ path }) => ({
        path: join(BUILT, `${path.replace('/', '-')}.mjs`),
      }));
      onLoad({ filter: /fesm2022/ }, async ({ path }) => ({
        contents: await transformer.transformFile(path, false, false),
      }));
    },
  };
  try {
    const { outputFiles } = await build({
      stdin: { contents: source, resolveDir: ROOT },
      bundle: true,
      minify: true,
      format: 'esm',
      target: 'es2022',
      charset: 'utf8',
      legalComments: 'none',
      outdir: 'unwritten',
      write: false,
      ignoreAnnotations: jit,
      loader: { '.png': 'file' },
      external: withAngular ? [] : ['@angular/*', 'rxjs', 'tslib'],
      define: { ngDevMode: 'false', ngJitMode: `${jit}`, ngServerMode: 'false' },
      plugins: [angular],
    });
    const output = (ending) => outputFiles.find(({ path }) => path.endsWith(ending))?.text ?? '';
    return { script: output('.js'), css: output('.css') };
  } finally {
    await transformer.close();
  }
}

/** The script and CSS that a module adds to an app, minified and gzipped, less Angular and RxJS. */
export async function addedBytes(source) {
  const { script, css } = await bundle(source);
  return gzipSync(script.replace(IMPORTS, '') + css, { level: 9 }).length;
}
