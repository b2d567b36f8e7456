import css from '@eslint/css';
import js from '@eslint/js';
import angular from 'angular-eslint';
import { defineConfig } from 'eslint/config';
import compat from 'eslint-plugin-compat';
import globals from 'globals';
import typescript from 'typescript-eslint';
import { FOLDERS_BY_LEVEL } from './scripts/entry-points.mjs';
import { noImportCycle } from './scripts/no-import-cycle.mjs';

const TESTS = ['**/*.spec.ts', 'e2e/**'];

/** The browsers that Angular 21 supports, as docs/browsers.md states them. */
const BASELINE = ['Chrome >= 111', 'Firefox >= 112', 'Safari >= 16.4', 'iOS >= 16.4'];

function importRule(folder, level) {
  const allowed = FOLDERS_BY_LEVEL.slice(0, level).flat();
  const patterns = [
    {
      regex: `^dissolve-lib(?!/(${allowed.join('|')})$)`,
      message: `${folder} must not depend on it: see docs/architecture.md.`,
    },
  ];
  if (folder === 'engine/player')
    patterns.push({ regex: '^@angular/', message: 'The player knows no Angular.' });
  if (folder === 'slideshow/controls')
    patterns.push({ regex: '^\\.\\./', message: 'Controls know only ControllerApi.' });
  if (folder.startsWith('features/'))
    patterns.push({ regex: '^\\.\\./', message: 'A feature uses only the public API.' });
  return {
    files: [`projects/dissolve-lib/${folder}/${folder === 'viewer' ? '' : '**/'}*.ts`],
    ignores: TESTS,
    rules: { 'no-restricted-imports': ['error', { patterns }] },
  };
}

export default defineConfig(
  { ignores: ['dist', '.angular', '.cache', 'test-results', '**/node_modules'] },
  {
    files: ['**/*.{js,mjs}'],
    extends: [js.configs.recommended],
    languageOptions: { globals: { ...globals.node, ...globals.browser } },
  },
  {
    files: ['**/*.{ts,cts}'],
    extends: [
      js.configs.recommended,
      typescript.configs.recommended,
      typescript.configs.stylistic,
      angular.configs.tsRecommended,
    ],
    processor: angular.processInlineTemplates,
    rules: { '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_' }] },
  },
  {
    files: ['projects/**/*.{ts,cts}'],
    ignores: TESTS,
    rules: {
      '@angular-eslint/prefer-on-push-component-change-detection': 'error',
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  {
    files: ['projects/dissolve-lib/**/*.ts'],
    ignores: TESTS,
    rules: {
      '@angular-eslint/component-selector': [
        'error',
        { type: 'element', prefix: 'dissolve', style: 'kebab-case' },
      ],
    },
  },
  FOLDERS_BY_LEVEL.flatMap((folders, level) =>
    folders
      .flatMap((folder) => (folder === 'slideshow' ? [folder, 'slideshow/controls'] : folder))
      .map((folder) => importRule(folder, level)),
  ),
  {
    files: ['projects/**/*.{ts,cts}'],
    plugins: { local: { rules: { 'no-import-cycle': noImportCycle } } },
    rules: { 'local/no-import-cycle': 'error' },
  },
  {
    files: ['projects/dissolve-lib/**/*.ts'],
    ignores: [...TESTS, '**/schematics/**'],
    plugins: { compat },
    settings: { browsers: BASELINE, lintAllEsApis: true },
    rules: { 'compat/compat': 'error' },
  },
  {
    files: ['projects/dissolve-lib/**/*.css'],
    language: 'css/css',
    plugins: { css },
    // BASELINE has all that was common by 2022, and what is listed. Put the rest behind `@supports`.
    rules: {
      'no-restricted-syntax': [
        'error',
        { selector: 'Rule Function[name=linear]', message: 'Safari 16.4 has no linear().' },
      ],
      'css/use-baseline': [
        'error',
        {
          available: 2022,
          allowAtRules: ['container'],
          allowProperties: ['container-type', 'outline', 'overscroll-behavior-x'],
          allowUnits: ['cqw', 'cqmax'],
        },
      ],
    },
  },
  {
    files: ['scripts/**'],
    rules: {
      'no-restricted-imports': ['error', { patterns: ['../e2e/*', '../test/*', '../bench/*'] }],
    },
  },
  { files: TESTS, rules: { '@typescript-eslint/no-explicit-any': 'off' } },
  {
    files: ['projects/**/*.html', 'e2e/**/*.html'],
    extends: [angular.configs.templateRecommended, angular.configs.templateAccessibility],
    rules: {
      // These directives name an empty button.
      '@angular-eslint/template/elements-content': [
        'error',
        { allowList: ['dissolveDot', 'dissolveNext', 'dissolvePrevious'] },
      ],
    },
  },
);
