// Writes the site's content to tmp/site, which the app's build takes as assets.
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { generateSite } from './site';

const OUT = 'tmp/site';

const { files, faults } = await generateSite(process.cwd());

rmSync(OUT, { recursive: true, force: true });
for (const [name, content] of Object.entries(files)) {
  mkdirSync(dirname(join(OUT, name)), { recursive: true });
  writeFileSync(join(OUT, name), content);
}
faults.forEach((fault) => console.error(fault));
console.log(`${Object.keys(files).length} files in ${OUT}, ${faults.length} faults`);
process.exitCode = faults.length ? 1 : 0;
