import type { Tree } from '@angular-devkit/schematics';

interface Manifest {
  version?: string;
  dependencies?: Record<string, string>;
  devDependencies?: Record<string, string>;
}

const manifestAt = (tree: Tree, path: string): Manifest =>
  tree.exists(path) ? (tree.readJson(path) as Manifest) : {};

export function dependenciesOf(tree: Tree): Record<string, string> {
  const { dependencies, devDependencies } = manifestAt(tree, '/package.json');
  return { ...devDependencies, ...dependencies };
}

/** Nothing for a range that leaves the major open, a tag, a path or a URL. */
function majorIn(range = ''): number | undefined {
  const major = /^(?:npm:.+@|workspace:)?[\^~=v\s]*(\d+)(?:\.[^|\s]*)?$/.exec(range.trim())?.[1];
  return major ? Number(major) : undefined;
}

/** From package.json, or else the installed package, or else pnpm's catalog. */
export function majorOf(tree: Tree, name: string): number | undefined {
  const range = dependenciesOf(tree)[name];
  return (
    majorIn(range) ??
    majorIn(manifestAt(tree, `/node_modules/${name}/package.json`).version) ??
    majorIn(inCatalog(tree, name, /^catalog:(.+)/.exec(range ?? '')?.[1])) ??
    majorIn(/^>=\s*(\S+)/.exec(range ?? '')?.[1] ?? range?.split('||').at(-1))
  );
}

function inCatalog(tree: Tree, name: string, catalog = 'default'): string | undefined {
  const wanted = [
    `catalogs ${catalog} ${name}`,
    ...(catalog === 'default' ? [`catalog ${name}`] : []),
  ];
  const yaml = tree.exists('/pnpm-workspace.yaml') ? tree.readText('/pnpm-workspace.yaml') : '';
  let keys: { indent: number; key: string }[] = [];
  for (const line of yaml.split(/\r?\n/)) {
    const entry = /^( *)['"]?([^'":#\s]+)['"]?:\s*(?:&\S+\s+)?['"]?([^'"#]*)/.exec(line);
    if (!entry) continue;
    const [, { length: indent } = '', key = '', value] = entry;
    keys = [...keys.filter((outer) => outer.indent < indent), { indent, key }];
    if (wanted.includes(keys.map((one) => one.key).join(' '))) return value;
  }
  return undefined;
}
