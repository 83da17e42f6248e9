import type { DirEntry, Tree } from '@angular-devkit/schematics';

const NEVER_SOURCE = /^(node_modules|\..*)$/;
const OUTPUT = /^(dist|out-tsc|coverage|tmp|build|target|out|www|bazel-.*)$/;
const NOT_APP_CODE = /\.(d|spec|test|cy|stories)\.ts$/;

/** The app's TypeScript. */
export const sourcePaths = (folder: DirEntry): string[] =>
  pathsIn(folder, (name) => name.endsWith('.ts') && !NOT_APP_CODE.test(name));

/** The app's own files. Under `src`, a folder named like build output is a feature's. */
export function pathsIn(folder: DirEntry, isWanted: (name: string) => boolean): string[] {
  const isInSource = folder.path.split('/').includes('src');
  return [
    ...folder.subfiles.filter(isWanted).map((name) => `${folder.path.replace(/\/$/, '')}/${name}`),
    ...folder.subdirs
      .filter((name) => !NEVER_SOURCE.test(name) && (isInSource || !OUTPUT.test(name)))
      .flatMap((name) => pathsIn(folder.dir(name), isWanted)),
  ];
}

/** Unlike `tree.readText`, this keeps a byte-order mark. */
export const readText = (tree: Tree, path: string): string | undefined =>
  tree.read(path)?.toString('utf8');

/** Whether writing the text back would give the same bytes. */
export function isUtf8(tree: Tree, path: string): boolean {
  const bytes = tree.read(path);
  return !!bytes && Buffer.from(bytes.toString('utf8')).equals(bytes);
}
