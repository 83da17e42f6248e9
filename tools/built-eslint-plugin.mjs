// Gives the package's ESLint plugin as it is shipped, built from the source as that is now.
import { execFileSync } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { resolve } from 'node:path';

const root = resolve(import.meta.dirname, '..');
// Several linters may run at once.
const folder = resolve(root, `tmp/eslint-plugin-${randomUUID()}`);
execFileSync(process.execPath, [resolve(root, 'libs/fieldwork/eslint/build.mjs'), folder]);
const plugin = createRequire(import.meta.url)(resolve(folder, 'index.cjs'));
rmSync(folder, { recursive: true });

export default plugin;
