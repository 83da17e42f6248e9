import type { FormNode } from 'ngx-fieldwork/internal';

// A path leads from a row to a node in it. What one row's field is at a path, that of any other is.

/** Undefined if the node is not in the row. */
export function pathTo(node: FormNode | null | undefined, row: FormNode): string[] | undefined {
  if (node === row) return [];
  for (const [name, child] of row.children() ?? []) {
    const rest = pathTo(node, child);
    if (rest) return [name, ...rest];
  }
  return undefined;
}

export function nodeAt(row: FormNode, path: readonly string[]): FormNode | undefined {
  return path.reduce<FormNode | undefined>(
    (node, step) => node?.children()?.find(([name]) => name === step)?.[1],
    row,
  );
}
