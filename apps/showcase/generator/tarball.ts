import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Document } from './document';

/** The name that `npm pack` gives the package. `showcase:tarball` puts it in the site's root. */
export function tarballName(root: string): string {
  const { name, version }: Record<string, string> = JSON.parse(
    readFileSync(join(root, 'package.json'), 'utf8'),
  );
  return `${name}-${version}.tgz`;
}

/** A fault for each tarball that the docs name, and that is not the one which the site offers. */
export function staleTarballs(documents: readonly Document[], tarball: string): string[] {
  return documents.flatMap(({ file, markdown }) =>
    [...new Set(markdown.match(/[\w-]+-\d+\.\d+\.\d+[\w.-]*\.tgz/g))]
      .filter((name) => name !== tarball)
      .map((name) => `${file}: the tarball is ${tarball}, not ${name}.`),
  );
}
