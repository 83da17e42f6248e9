// Builds the ESLint plugin into the folder given. It is CommonJS, which both kinds of config can load.
import { build } from 'esbuild';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';

const outdir = process.argv[2];

await build({
  entryPoints: [join(import.meta.dirname, 'index.ts')],
  outfile: join(outdir, 'index.cjs'),
  bundle: true,
  packages: 'external',
  platform: 'node',
  format: 'cjs',
  target: 'node20',
  // So that both `require` and a default import give the plugin itself.
  footer: { js: 'module.exports = module.exports.default;' },
});
writeFileSync(
  join(outdir, 'index.d.cts'),
  `import type { ESLint, Linter } from 'eslint';

declare const plugin: ESLint.Plugin & { configs: { recommended: Linter.Config[] } };
export = plugin;
`,
);
