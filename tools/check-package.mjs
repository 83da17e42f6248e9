// Checks that the package is ready to publish: its manifest, its types and what the tarball holds.
// It publishes nothing.
import assert from 'node:assert/strict';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pack, run } from './new-app.mjs';

/** What users need. Source maps are among it, so that an app's debugger shows the kit's source. */
const NEEDED = [
  /^(LICENSE|README\.md|package\.json)$/,
  /^dist\/fieldwork\/fesm2022\/[\w-]+\.mjs(\.map)?$/,
  /^dist\/fieldwork\/types\/[\w-]+\.d\.ts$/,
  /^dist\/fieldwork\/styles\/[\w/-]+\.css$/,
  /^dist\/fieldwork\/dynamic\/[\w-]+\.schema\.json$/,
  /^dist\/fieldwork\/schematics\/[\w.-]+\.(cjs|json)$/,
  /^dist\/fieldwork\/eslint\/index\.(cjs|d\.cts)$/,
];

const scratch = mkdtempSync(join(tmpdir(), 'fieldwork-'));
try {
  const tarball = pack(scratch);

  const files = run(`tar -tzf "${tarball}"`)
    .replaceAll(/^package\//gm, '')
    .trim()
    .split('\n');
  assert.deepEqual(
    files.filter((file) => !NEEDED.some((pattern) => pattern.test(file))),
    [],
    'the tarball holds files that users do not need',
  );
  console.log(`ok: the tarball's ${files.length} files`);

  run(`npx publint --strict "${tarball}"`);
  console.log('ok: publint');

  // Like Angular, the package is ES modules only. A style sheet has no types to check.
  const { exports } = JSON.parse(readFileSync('package.json', 'utf8'));
  const sheets = Object.keys(exports).filter((name) => name.endsWith('.css'));
  run(`npx attw "${tarball}" --profile esm-only --exclude-entrypoints "${sheets.join('" "')}"`);
  console.log('ok: Are the types wrong?');

  // A dry run needs no account, but says that a real one would.
  const warnings = run('npm publish --dry-run')
    .split('\n')
    .filter((line) => line.startsWith('npm warn') && !line.includes('logged in'));
  assert.deepEqual(warnings, [], 'npm publish --dry-run warns');
  console.log('ok: npm publish --dry-run');
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
