import { DestroyRef, effect, inject, untracked } from '@angular/core';
import {
  countAsMissing,
  editorOf,
  fieldNotesOf,
  nodeOf,
  type FormNode,
} from 'ngx-fieldwork/internal';
import type { RowList } from '../row-list';
import { nodeAt } from './paths';
import type { Sample } from './stand-ins';

/**
 * It is a checkbox that makes `false` missing where a value is required. This does so for its whole
 * column, in which most rows have no checkbox drawn. Call it in an injection context.
 */
export function countMissingInAllRows(list: () => RowList, samples: () => readonly Sample[]): void {
  const counted = new Map<FormNode, () => void>();
  let array: ReturnType<RowList['array']> | undefined;

  const replace = (tests: ReadonlyMap<FormNode, (value: unknown) => boolean>): void => {
    if (!array || (!tests.size && !counted.size)) return;
    editorOf(nodeOf(array)).validateOnce(() => {
      for (const [node, stop] of counted) if (!tests.has(node) && counted.delete(node)) stop();
      for (const [node, test] of tests)
        if (!counted.has(node)) counted.set(node, countAsMissing(node, test));
    });
  };

  inject(DestroyRef).onDestroy(() => replace(new Map()));
  effect(() => {
    array = list().array();
    const [rows, fields] = [list().all(), samples()];
    untracked(() => {
      const tests = fields.flatMap(({ field, path }) => {
        const test = fieldNotesOf(field.source.node() as FormNode).isMissing;
        if (!test) return [];
        const nodes = rows.flatMap((row) => nodeAt(nodeOf(row), path) ?? []);
        return nodes.map((node) => [node, test] as const);
      });
      replace(new Map(tests));
    });
  });
}
