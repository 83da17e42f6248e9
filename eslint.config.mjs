import js from '@eslint/js';
import nx from '@nx/eslint-plugin';
import angular from 'angular-eslint';
import { defineConfig } from 'eslint/config';
import ts from 'typescript-eslint';
import fieldwork from './tools/built-eslint-plugin.mjs';
import workspace from './tools/lint-imports.mjs';

const tests = [
  '**/*.spec.ts',
  'libs/fieldwork/test/**',
  'apps/showcase-e2e/**',
  'tools/fixtures/**',
];

function forbidImports(files, group, message) {
  return {
    files: [files],
    ignores: tests,
    rules: { 'no-restricted-imports': ['error', { patterns: [{ group, message }] }] },
  };
}

export default defineConfig(
  // The app in `existing` is written in the old ways on purpose.
  { ignores: ['dist', 'tmp', '.angular', '.nx', 'tools/fixtures/existing'] },
  js.configs.recommended,
  {
    files: ['**/*.mjs'],
    languageOptions: { globals: { console: 'readonly', process: 'readonly' } },
  },
  {
    files: ['**/*.ts'],
    extends: [ts.configs.strict, angular.configs.tsRecommended],
    processor: angular.processInlineTemplates,
    plugins: { '@nx': nx },
    rules: {
      '@angular-eslint/prefer-on-push-component-change-detection': 'error',
      '@typescript-eslint/explicit-module-boundary-types': 'error',
      '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true }],
      '@typescript-eslint/no-extraneous-class': ['error', { allowWithDecorator: true }],
      'no-restricted-syntax': [
        'error',
        { selector: 'Identifier[name=/^ɵ/]', message: 'Use public Angular API only.' },
        { selector: 'MemberExpression[property.name=/^_/]', message: 'Use public members only.' },
      ],
      '@nx/enforce-module-boundaries': [
        'error',
        {
          // The package's entry points import one another by name.
          allowCircularSelfDependency: true,
          // Entry points load one by one, so some of a library may be lazy and some not.
          checkDynamicDependenciesExceptions: [
            'ngx-fieldwork',
            '@examples/signup',
            '@examples/record',
          ],
          depConstraints: [
            { sourceTag: 'type:tools', onlyDependOnLibsWithTags: ['type:package'] },
            { sourceTag: 'type:package', onlyDependOnLibsWithTags: ['type:package'] },
            { sourceTag: 'type:example', onlyDependOnLibsWithTags: ['type:package'] },
            { sourceTag: 'type:app', onlyDependOnLibsWithTags: ['type:package', 'type:example'] },
          ],
        },
      ],
    },
  },
  {
    files: ['**/*.html'],
    extends: [angular.configs.templateRecommended, angular.configs.templateAccessibility],
  },
  // Specs make mistakes on purpose.
  { ignores: tests, extends: [fieldwork.configs.recommended] },
  {
    files: ['libs/fieldwork/**/*.ts'],
    ignores: tests,
    plugins: { workspace },
    rules: {
      'workspace/no-import-circles': 'error',
      'workspace/no-patching': 'error',
      'workspace/rooms': 'error',
    },
  },
  forbidImports(
    'libs/fieldwork/src/**/*.ts',
    [
      'ngx-fieldwork/*',
      '!ngx-fieldwork/internal',
      '!ngx-fieldwork/internal/*',
      '@angular/forms/signals',
    ],
    'The core imports no other entry point, and not Signal Forms.',
  ),
  forbidImports(
    'libs/fieldwork/internal/!(eager)/**/*.ts',
    ['ngx-fieldwork/*', '!ngx-fieldwork/internal', '@angular/forms/signals'],
    'The internal entry point is the bottom layer, and every app loads it.',
  ),
  forbidImports(
    'libs/fieldwork/!(src|internal)/**/*.ts',
    ['**/src/*', '../**/internal/*'],
    'Import another entry point by its package name.',
  ),
  forbidImports(
    '{apps,libs/examples}/**/*.ts',
    ['ngx-fieldwork/internal'],
    'Examples use only what users can.',
  ),
  {
    files: tests,
    rules: {
      '@angular-eslint/prefer-on-push-component-change-detection': 'off',
      '@typescript-eslint/explicit-module-boundary-types': 'off',
      '@typescript-eslint/no-non-null-assertion': 'off',
    },
  },
);
