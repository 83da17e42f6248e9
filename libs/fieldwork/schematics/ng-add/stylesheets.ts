import type { Tree } from '@angular-devkit/schematics';
import { posix } from 'node:path';

const STRING_OR_COMMENT = /("[^"\n]*"|'[^'\n]*'|url\([^)]*\))|\/\*[^]*?\*\/|\/\/.*/g;
const RULE =
  /@(?:import|use|forward)\b\s*(?:\([^)]*\)\s*)?((?:(?:"[^"]*"|'[^']*'|url\([^)]*\))\s*,?\s*)+|[\w~@./-]+)|@tailwind\s+base\b/g;
const EXTENSIONS = ['', '.scss', '.sass', '.css', '.less'];

function textOf(tree: Tree, path: string): string | undefined {
  try {
    return tree.read(path)?.toString();
  } catch {
    // The tree throws for a folder, and for a path that goes through a file.
    return undefined;
  }
}

/**
 * What a stylesheet brings in: its own path, and every import of it and of the app's sheets that
 * it imports. `@tailwind base` counts as `tailwindcss/base`.
 */
export function importsOf(
  tree: Tree,
  sheet: string,
  includePaths: string[],
  seen = new Set<string>(),
): string[] {
  const path = posix.join('/', sheet);
  if (seen.has(path) || path.includes('/node_modules/')) return [sheet];
  seen.add(path);
  const text = (textOf(tree, path) ?? '').replace(STRING_OR_COMMENT, '$1');
  const names = [...text.matchAll(RULE)].flatMap(([, list = 'tailwindcss/base']) =>
    list
      .replace(/url\(|[)'"]/g, '')
      .split(',')
      .map((name) => name.trim())
      .filter(Boolean),
  );
  const inner = names.flatMap((name) => {
    const own = [posix.dirname(path), ...includePaths, '/']
      .flatMap((folder) => candidates(posix.join('/', folder, name)))
      .find((file) => file !== path && textOf(tree, file) !== undefined);
    return own ? importsOf(tree, own, includePaths, seen) : name;
  });
  return [sheet, ...inner];
}

function candidates(path: string): string[] {
  const partial = posix.join(posix.dirname(path), `_${posix.basename(path)}`);
  return [path, partial, `${path}/index`, `${path}/_index`].flatMap((stem) =>
    EXTENSIONS.map((extension) => stem + extension),
  );
}

/** The addresses that a page links to. */
export function linksOf(tree: Tree, page: string): string[] {
  const html = (textOf(tree, posix.join('/', page)) ?? '').replace(/<!--[^]*?-->/g, '');
  return [...html.matchAll(/<link\b[^>]*?\bhref\s*=\s*["']?([^"'\s>]+)/gi)].map(([, url = '']) =>
    url.replace(/[?#].*/, ''),
  );
}
