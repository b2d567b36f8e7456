// Bundles a module for production against the built package, with the Angular CLI's own linker
// and optimiser.
import { basename, join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { JavaScriptTransformer } from '@angular/build/private';
import { build } from 'esbuild';
import { ROOT } from './run.mjs';

const BUILT = join(ROOT, 'dist/dissolve-lib/fesm2022');

/** An app resolves these when it is built, so they never reach a browser. */
const IMPORTS = /import(\{[^}]*\}|\*as [\w$]+ )from"[^"]+";/g;

/** Linking takes far longer than bundling, and gives the same for every bundle. */
const linked = new Map();

/** With `withoutLazy`, what the library imports lazily is left out. With `split`, that is in `chunks`. */
export async function bundle(
  source,
  { withAngular = false, jit = false, withoutLazy = false, split = false } = {},
) {
  const transformer = new JavaScriptTransformer(
    { sourcemap: false, thirdPartySourcemaps: false, advancedOptimizations: true, jit },
    1,
  );
  const angular = {
    name: 'angular',
    setup({ onResolve, onLoad }) {
      onResolve({ filter: /^dissolve-lib/ }, ({ path, kind }) =>
        withoutLazy && kind === 'dynamic-import'
          ? { path, external: true }
          : { path: join(BUILT, `${path.replaceAll('/', '-')}.mjs`), sideEffects: jit },
      );
      onLoad({ filter: /fesm2022/ }, async ({ path }) => {
        const key = `${jit} ${path}`;
        if (!linked.has(key)) linked.set(key, await transformer.transformFile(path, false, false));
        return { contents: linked.get(key) };
      });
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
      splitting: split,
      ignoreAnnotations: jit,
      loader: { '.png': 'file' },
      external: withAngular ? [] : ['@angular/*', 'rxjs', 'tslib'],
      define: { ngDevMode: 'false', ngJitMode: `${jit}`, ngServerMode: 'false' },
      plugins: [angular],
    });
    const files = Object.fromEntries(outputFiles.map(({ path, text }) => [basename(path), text]));
    const { 'stdin.js': script, 'stdin.css': css = '', ...chunks } = files;
    return { script, css, chunks };
  } finally {
    await transformer.close();
  }
}

/** The script and CSS that a module adds to an app, minified and gzipped, less Angular and RxJS. */
export async function addedBytes(source, options) {
  const { script, css } = await bundle(source, options);
  return gzipSync(script.replace(IMPORTS, '') + css, { level: 9 }).length;
}
