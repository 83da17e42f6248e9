// Packs the built package into the built site: node tools/pack-for-site.mjs <the site's folder>
import assert from 'node:assert/strict';
import { execSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';

const site = process.argv[2];

// The package is built already, so its `prepare` script is not needed.
const [{ filename, files }] = Object.values(
  JSON.parse(
    execSync(`npm pack --json --ignore-scripts --pack-destination "${site}"`, { encoding: 'utf8' }),
  ),
);

const { exports } = JSON.parse(readFileSync('package.json', 'utf8'));
assert(
  files.some(({ path }) => `./${path}` === exports['.'].default),
  `${filename} holds no build of the package.`,
);
assert(
  readFileSync(join(site, 'index.html'), 'utf8').includes(`href="${filename}"`),
  `The site's first page does not link to ${filename}.`,
);
console.log(`${filename} is in ${site}`);
