import { untracked } from '@angular/core';
import {
  nodeOf,
  nodesAround,
  type CellField,
  type FormNode,
  type StandIn,
} from 'ngx-fieldwork/internal';
import type { RowList } from '../row-list';
import { nodeAt, pathTo } from './paths';
import type { TableRow } from './table-row';

/** A field of one row, which speaks for the same field of those that are not drawn. */
export interface Sample {
  readonly field: CellField;
  readonly path: readonly string[];
}

/** The fields of a row, in the order of its columns. Reactive. */
export function samplesOf(row: TableRow): Sample[] {
  return row
    .cells()
    .flatMap(({ element }) => row.fields().filter((field) => element.contains(field.element)))
    .flatMap((field) => {
      const path = untracked(() => pathTo(field.source.node(), nodeOf(row.row())));
      return path ? { field, path } : [];
    });
}

/** Speaks for a node in one of the rows. A link to it leads to `element` until the row is drawn. */
export function standIn(
  node: FormNode,
  list: RowList,
  samples: readonly Sample[],
  element: HTMLElement,
): StandIn | undefined {
  const row = nodesAround(node).find((step) => list.indexOf(step) !== undefined);
  const index = row && list.indexOf(row);
  if (!row || index === undefined) return undefined;

  // An edit in the row must not have every problem of the form looked for again.
  const column = untracked(() => samples.findIndex(({ path }) => nodeAt(row, path) === node));
  const field = samples[column]?.field;
  const target = { element, anchor: () => element.id, focus: () => list.host.draw(index) };
  return {
    element,
    rank: index * (samples.length + 1) + column + 1,
    place: field && {
      ...target,
      isField: true,
      label: () => field.label(),
      errorText: () => field.errorText(node),
      messages: () => field.messages(),
      describe: (value) => field.describe?.(value),
      input: () => undefined,
      flush: () => undefined,
    },
    target,
  };
}
