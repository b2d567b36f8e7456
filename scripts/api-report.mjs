// Checks the reports in api/ against the built package, or with --update rewrites them.
import { join } from 'node:path';
import { Extractor, ExtractorConfig } from '@microsoft/api-extractor';
import { builtPaths } from './reference/program.mjs';
import { ROOT } from './run.mjs';

const ENTRY_POINTS = ['', '-animations', '-motion', '-testing'].map((end) => `dissolve-lib${end}`);
const update = process.argv.includes('--update');

// The parts that `dissolve-lib` re-exports are read as its own files, so one report holds them all.
const paths = builtPaths();

for (const name of ENTRY_POINTS) {
  const types = join(ROOT, `dist/dissolve-lib/types/${name}.d.ts`);
  const compilerOptions = {
    target: 'es2022',
    module: 'preserve',
    skipLibCheck: true,
    types: [],
    paths,
  };
  const config = ExtractorConfig.prepare({
    configObjectFullPath: undefined,
    packageJsonFullPath: join(ROOT, 'dist/dissolve-lib/package.json'),
    configObject: {
      projectFolder: ROOT,
      mainEntryPointFilePath: types,
      newlineKind: 'lf',
      compiler: { overrideTsconfig: { compilerOptions, files: [types] } },
      apiReport: {
        enabled: true,
        reportFileName: name,
        reportFolder: join(ROOT, 'api'),
        reportTempFolder: join(ROOT, '.cache/api'),
        includeForgottenExports: true,
      },
    },
  });
  const messageCallback = (message) => (message.handled = message.logLevel !== 'error');
  const { apiReportChanged, errorCount } = Extractor.invoke(config, {
    localBuild: update,
    messageCallback,
  });
  if (errorCount || (apiReportChanged && !update)) {
    console.error(`api/${name}.api.md is out of date. Run: npm run build && npm run api`);
    process.exitCode = 1;
  }
}
