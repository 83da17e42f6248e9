import angular from '@analogjs/vite-plugin-angular';
import { resolve } from 'node:path';
import type { TestProjectInlineConfiguration } from 'vitest/config';
import base from './tsconfig.base.json' with { type: 'json' };

const alias = Object.entries(base.compilerOptions.paths).map(([name, [file]]) => ({
  find: new RegExp(`^${name}$`),
  replacement: resolve(import.meta.dirname, file),
}));

const SCHEMATICS = 'libs/fieldwork/schematics';
const ESLINT = 'libs/fieldwork/eslint';

function project(name: string): TestProjectInlineConfiguration {
  return {
    plugins: [
      angular({ tsconfig: resolve(import.meta.dirname, 'tsconfig.spec.json'), jit: false }),
    ],
    resolve: { alias },
    test: {
      name,
      include: [`libs/${name}/**/*.spec.ts`],
      exclude: [`${SCHEMATICS}/**`, `${ESLINT}/**`],
      environment: 'jsdom',
      setupFiles: ['libs/fieldwork/test/setup.ts'],
      restoreMocks: true,
      testTimeout: 120_000,
    },
  };
}

const schematics: TestProjectInlineConfiguration = {
  test: {
    name: 'schematics',
    include: [`${SCHEMATICS}/**/*.spec.ts`],
    globalSetup: [`${SCHEMATICS}/test/build.ts`],
    testTimeout: 120_000,
  },
};

const eslint: TestProjectInlineConfiguration = {
  test: { name: 'eslint', include: [`${ESLINT}/*.spec.ts`], testTimeout: 120_000 },
};

const site: TestProjectInlineConfiguration = {
  test: { name: 'site', include: ['apps/showcase/**/*.spec.ts'], testTimeout: 120_000 },
};

export default [project('fieldwork'), project('examples'), schematics, eslint, site];
