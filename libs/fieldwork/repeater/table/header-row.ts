import { fold, plainText } from 'ngx-fieldwork/internal';

/**
 * If a pasted row repeats the table's headers, in any order: the column of each of its cells, or -1.
 * It may have a few headers that the table lacks. `names` has what each column goes by.
 */
export function columnsNamedBy(
  cells: readonly string[],
  names: readonly (readonly string[])[],
): number[] | undefined {
  const open = names.map((some) => some.map(bare));
  const columns = cells.map(bare).map((cell) => {
    const column = cell ? open.findIndex((some) => some.includes(cell)) : -1;
    // Two columns may have one header.
    if (column >= 0) open[column] = [];
    return column;
  });
  const known = columns.filter((column) => column >= 0).length;
  return known * 2 > cells.filter(bare).length ? columns : undefined;
}

function bare(header: string): string {
  return fold(plainText(header)).replace(/[ *:]+$/, '');
}
