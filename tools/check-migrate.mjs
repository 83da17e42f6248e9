// Runs the built `migrate` on a copy of tools/fixtures/existing. Every block there must be converted,
// and the result must compile against the built package, with strict templates and no warning.
import { logging } from '@angular-devkit/core';
import { NodeWorkflow } from '@angular-devkit/schematics/tools/index.js';
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { cpSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { lastValueFrom } from 'rxjs';

const APP = resolve('tmp/migrated');
const { schematics } = JSON.parse(readFileSync('package.json', 'utf8'));

rmSync(APP, { recursive: true, force: true });
cpSync('tools/fixtures/existing', APP, { recursive: true });

const workflow = new NodeWorkflow(APP, { schemaValidation: true });
const report = [];
const logger = new logging.Logger('migrate');
logger.subscribe(({ message }) => report.push(message));
await lastValueFrom(
  workflow.execute({ collection: resolve(schematics), schematic: 'migrate', options: {}, logger }),
  { defaultValue: undefined },
);
console.log(report.join('\n'));
assert.match(report.join('\n'), /^Fieldwork: converted ([1-9]\d*) of \1 error blocks/);
assert.doesNotMatch(report.join('\n'), /^Skipped/m);

// Without a package.json of its own, `ngx-fieldwork` resolves through the exports of the root's.
rmSync(join(APP, 'package.json'));
const config = {
  extends: '../../tsconfig.base.json',
  compilerOptions: { paths: {}, noEmit: true },
  include: ['src'],
};
writeFileSync(join(APP, 'tsconfig.json'), JSON.stringify(config));
const ngc = 'node_modules/@angular/compiler-cli/bundles/src/bin/ngc.js';
execFileSync(process.execPath, [ngc, '-p', join(APP, 'tsconfig.json')], { stdio: 'inherit' });

// This workspace has no angular.json, and Nx runs schematics through an adapter of its own.
const inNx = execFileSync(
  'npx',
  ['nx', 'generate', `${schematics}:migrate`, '--path', 'tools/fixtures/existing', '--dry-run'],
  { encoding: 'utf8' },
);
assert.match(inNx, /converted ([1-9]\d*) of \1 error blocks/);
