// Runs the built `form` schematic on tools/fixtures/api. What it writes must compile against the built
// package with strict templates, pass the usual lint, and pass its own spec and the fixture's.
import js from '@eslint/js';
import { logging } from '@angular-devkit/core';
import { NodeWorkflow } from '@angular-devkit/schematics/tools/index.js';
import plugin from '@analogjs/vite-plugin-angular';
import angular from 'angular-eslint';
import { ESLint } from 'eslint';
import { defineConfig } from 'eslint/config';
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { cpSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { lastValueFrom } from 'rxjs';
import ts from 'typescript-eslint';
import { startVitest } from 'vitest/node';

const APP = resolve('tmp/generated');
const json = (file) => JSON.parse(readFileSync(file, 'utf8'));

rmSync(APP, { recursive: true, force: true });
cpSync('tools/fixtures/api', APP, { recursive: true });
await lastValueFrom(
  new NodeWorkflow(APP, { schemaValidation: true }).execute({
    collection: resolve(json('package.json').schematics),
    schematic: 'form',
    options: { name: 'order', schema: 'shop.yaml#/components/schemas/Order' },
    logger: new logging.NullLogger(),
  }),
  { defaultValue: undefined },
);

function writeConfig(name, compilerOptions, include) {
  const config = { extends: '../../tsconfig.base.json', compilerOptions, include };
  writeFileSync(join(APP, name), JSON.stringify(config));
  return join(APP, name);
}

const strict = writeConfig(
  'tsconfig.json',
  { paths: {}, noEmit: true, types: ['vitest/globals'] },
  ['order'],
);
const ngc = 'node_modules/@angular/compiler-cli/bundles/src/bin/ngc.js';
execFileSync(process.execPath, [ngc, '-p', strict], { stdio: 'inherit' });

// The rules that `ng add angular-eslint` sets up.
const overrideConfig = defineConfig(
  {
    files: ['**/*.ts'],
    extends: [
      js.configs.recommended,
      ts.configs.recommended,
      ts.configs.stylistic,
      angular.configs.tsRecommended,
    ],
  },
  {
    files: ['**/*.html'],
    extends: [angular.configs.templateRecommended, angular.configs.templateAccessibility],
  },
);
const linted = await new ESLint({ cwd: APP, overrideConfigFile: true, overrideConfig }).lintFiles(
  'order',
);
assert.equal(linted.length, 4);
assert.deepEqual(
  linted.flatMap(({ messages }) => messages),
  [],
);

const setup = resolve('libs/fieldwork/test/setup.ts');
const tsconfig = writeConfig('tsconfig.spec.json', { isolatedModules: false }, ['.', setup]);
const alias = Object.entries(json('tsconfig.base.json').compilerOptions.paths).map(
  ([name, [file]]) => ({
    find: new RegExp(`^${name}$`),
    replacement: resolve(file),
  }),
);
await startVitest(
  'test',
  [],
  {
    config: false,
    run: true,
    include: ['tmp/generated/**/*.spec.ts'],
    globals: true,
    environment: 'jsdom',
    setupFiles: [setup],
  },
  { plugins: [plugin({ tsconfig, jit: false })], resolve: { alias } },
);
