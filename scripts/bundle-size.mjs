// What an import adds to an app: linked, optimised and minified as the Angular CLI does it, with
// Angular and RxJS left out.
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { JavaScriptTransformer } from '@angular/build/private';
import { build } from 'esbuild';
import { ROOT } from './run.mjs';

const BUILT = join(ROOT, 'dist/dissolve-lib/fesm2022');

/** Bundles the module `source`. Gives its script and CSS as `code`, and their gzipped `bytes`. */
export async function bundle(source, resolveDir = ROOT) {
  const transformer = new JavaScriptTransformer(
    { sourcemap: false, thirdPartySourcemaps: false, advancedOptimizations: true, jit: false },
    1,
  );
  const library = {
    name: 'dissolve-lib',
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
      stdin: { contents: source, resolveDir },
      bundle: true,
      minify: true,
      format: 'esm',
      target: 'es2022',
      legalComments: 'none',
      outdir: 'unwritten',
      write: false,
      external: ['@angular/*', 'rxjs', 'tslib'],
      define: { ngDevMode: 'false', ngJitMode: 'false', ngServerMode: 'false' },
      plugins: [library],
    });
    const code = outputFiles.map(({ text }) => text).join('');
    return { code, bytes: gzipSync(code, { level: 9 }).length };
  } finally {
    await transformer.close();
  }
}
