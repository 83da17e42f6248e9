import { readFileSync } from 'node:fs';
import { join } from 'node:path';

export interface EntryPoint {
  /** What an app imports from. */
  readonly specifier: string;
  /** Its name in the reference. The languages share one. */
  readonly group: string;
  readonly file: string;
}

/** The public entry points of the package at `root`, with the source of each. */
export function readEntryPoints(root: string): EntryPoint[] {
  const json = (file: string): unknown => JSON.parse(readFileSync(join(root, file), 'utf8'));
  const { name, exports } = json('package.json') as { name: string; exports: object };
  const { compilerOptions } = json('tsconfig.base.json') as {
    compilerOptions: { paths: Record<string, string[]> };
  };

  return Object.entries(exports)
    .filter(([key, target]) => typeof target === 'object' && !key.startsWith('./internal'))
    .map(([key]) => {
      const specifier = name + key.slice(1);
      const file = compilerOptions.paths[specifier]?.[0];
      if (!file) throw new Error(`tsconfig.base.json has no path for ${specifier}.`);
      return { specifier, group: key.split('/')[1] ?? 'core', file: join(root, file) };
    });
}
