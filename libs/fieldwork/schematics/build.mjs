// Builds the collection into the folder given. It is CommonJS, since the CLI requires schematics.
// Packages stay outside: they are the app's own, and each Node that Angular supports can require
// the ES module `@angular/compiler`.
import { build } from 'esbuild';
import { copyFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';

const [here, outdir] = [import.meta.dirname, process.argv[2]];

await build({
  entryPoints: ['ng-add', 'migrate', 'form'].map((out) => ({
    in: join(here, out, 'index.ts'),
    out,
  })),
  outdir,
  outExtension: { '.js': '.cjs' },
  bundle: true,
  packages: 'external',
  platform: 'node',
  format: 'cjs',
  target: 'node20',
});
for (const name of readdirSync(here).filter((file) => file.endsWith('.json'))) {
  copyFileSync(join(here, name), join(outdir, name));
}
