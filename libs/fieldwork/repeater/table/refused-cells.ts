import { afterRenderEffect, untracked } from '@angular/core';
import {
  editorOf,
  nodeOf,
  nodesIn,
  same,
  type CellEdit,
  type FormNode,
} from 'ngx-fieldwork/internal';
import type { RowList } from '../row-list';
import type { Columns } from './columns';
import { editFor } from './fill';
import { nodeAt } from './paths';
import type { RowReaders } from './readers';

/**
 * Keeps the messages of unreadable cells true when the locale changes. `12,3` is refused in English
 * and is a number in German. Such a cell still blocks the form, since nobody has seen what it now
 * means, and its message asks for a look. Call it in an injection context.
 */
export function rejudgeOnLocaleChange(
  list: () => RowList,
  columns: Columns,
  readers: () => RowReaders,
): void {
  let judgedIn: string | undefined;
  afterRenderEffect(() => {
    const locale = columns.locale() ?? judgedIn;
    if (judgedIn && locale !== judgedIn) untracked(() => rejudge(list(), readers()));
    judgedIn = locale;
  });
}

function rejudge(list: RowList, readers: RowReaders): void {
  const rows = list.all().map((row) => nodeOf(row));
  const edits: CellEdit[] = [];
  try {
    rows.forEach((rowNode, row) => {
      if (!nodesIn(rowNode).some((node) => refusedText(node))) return;
      const fields = readers.at(row);
      fields.forEach((field, column) => {
        const node = field && nodeAt(rowNode, field.path);
        const text = node && refusedText(node);
        const fresh = text && editFor({ row, column, text }, rowNode, fields);
        if (!node || !fresh) return;
        const causes = fresh.entry?.causes ?? { fwFormatChanged: true };
        if (same(causes, node.entry()?.causes)) return;
        const value = node.value();
        edits.push({ row, node, value, entry: { kind: 'unreadable', causes, value, text } });
      });
    });
  } finally {
    readers.destroy();
  }
  if (edits.length) editorOf(list.node()).writeCells(edits, rows.length);
}

function refusedText(node: FormNode): string | undefined {
  const entry = node.entry();
  return entry?.kind === 'unreadable' ? entry.text : undefined;
}
