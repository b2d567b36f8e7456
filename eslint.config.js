import js from '@eslint/js';
import angular from 'angular-eslint';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

const TESTS = ['**/*.spec.ts', 'e2e/**'];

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
  { files: TESTS, rules: { '@typescript-eslint/no-explicit-any': 'off' } },
  {
    files: ['projects/**/*.html', 'e2e/**/*.html'],
    extends: [angular.configs.templateRecommended, angular.configs.templateAccessibility],
  },
);
