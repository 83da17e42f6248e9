import { computed, untracked, type Signal } from '@angular/core';
import {
  containersOf,
  labelOf,
  labelOfInput,
  nodesAround,
  placesOf,
  same,
  textOf,
  type FormNode,
  type Problem,
} from 'ngx-fieldwork/internal';
import type { Messages } from '../messages/catalog';
import type { Config } from '../messages/config';
import { nodeErrorTexts, textFor } from '../messages/wording';

export interface Line {
  readonly text: string;
  /** Without one, an `a` is plain text. */
  readonly href?: string;
}

/**
 * What the summary says of a problem. Away from its field a message must say which field it is
 * about, and in which row. `at` chooses among the errors of a node that has no place. Reactive.
 */
export function lineFor(config: Config, problem: Problem, at: number): Line {
  const { node, place, input, target } = problem;
  const text = (key: string, payload?: unknown, label = ''): string =>
    textFor(config, key, { label, messages: place?.messages() as Messages }, payload);
  const rowName = (number: number): string => text('ui.rowName', { number }, text('ui.row'));

  const label = place?.label() || (input && labelOfInput(input)) || labelOf(node) || '';
  const message = place?.errorText() ?? nodeErrorTexts(config, node, { label })[at] ?? '';
  const rows = nodesAround(node)
    .reverse()
    .flatMap((step) => {
      const given = givenRowName(step);
      const number = !given && rowNumber(step, label);
      return given ?? (number ? rowName(number) : []);
    });

  // A table may be drawn from a record, or from separate controls.
  const row = !rows.length && target?.element.closest<HTMLTableRowElement>('thead ~ tbody > tr');
  if (row) rows.push(textOf(row.querySelector('th')) || rowName(row.sectionRowIndex + 1));

  // "Street" may stand under both "Billing" and "Delivery".
  const fieldset = !row && hasNamesake(node) && fieldsetNameOf(node, target?.element);
  if (fieldset) rows.push(fieldset);

  // A group's message is about its parts. That of a rule names the fields itself.
  const isNamed = !label || givenRowName(node) || isAboutOthers(node) || mentions(message, label);
  if (!isNamed) rows.push(label);
  return {
    text: rows.length ? text('ui.inRow', { rows, message }) : message,
    href: target && `#${target.anchor()}`,
  };
}

/** What a repeater calls the node, if that is one of its rows. */
function givenRowName(node: FormNode): string | undefined {
  return containersOf(node.parent())
    .find(({ rowName }) => rowName)
    ?.rowName?.(node);
}

/** The number of a row of an array, unless the label tells it from the other rows already. */
function rowNumber(node: FormNode, label: string): number | undefined {
  const array = node.parent();
  if (!array?.hasRows()) return undefined;
  const rows = rowsIn(array);
  const number = rows.indexOf(node) + 1;
  const neighbour = rows[number === 1 ? 1 : 0] ?? node;
  // The steps of a stepper are often an array too, but have nothing in common.
  const names = (row: FormNode): unknown[] =>
    row.children()?.map(([name]) => name) ?? [labelOf(row)];
  const isAlike = names(node).some((name) => names(neighbour).includes(name));
  return isAlike && !mentions(label, String(number)) ? number : undefined;
}

const knownRows = new WeakMap<FormNode, Signal<FormNode[]>>();

/** Shared by all lines, which an edit in the array must not have worded again. Reactive. */
function rowsIn(array: FormNode): FormNode[] {
  const rows =
    knownRows.get(array) ??
    computed(() => array.children()?.map(([, row]) => row) ?? [], { equal: same });
  knownRows.set(array, rows);
  return rows();
}

const knownNamesakes = new WeakMap<FormNode, Signal<FormNode[]>>();

/** Whether another field in the same row, or in no row, is called the same. Reactive. */
function hasNamesake(node: FormNode): boolean {
  const scope = nodesAround(node.parent()).find((step) => step.parent()?.hasRows() ?? true);
  if (!scope) return false;
  const namesakes =
    knownNamesakes.get(scope) ?? computed(() => namesakesIn(scope), { equal: same });
  knownNamesakes.set(scope, namesakes);
  return namesakes().includes(node);
}

function namesakesIn(scope: FormNode): FormNode[] {
  const byLabel = new Map<string, FormNode[]>();
  const visit = (group: FormNode): void => {
    for (const [name, child] of group.children() ?? []) {
      const label = placesOf(child)[0]?.label() ?? name;
      const alike = byLabel.get(label) ?? [];
      byLabel.set(label, alike);
      if (!child.children()) alike.push(child);
      else if (!child.hasRows()) visit(child);
    }
  };
  // A keystroke changes no label, so only the places are followed.
  placesOf(scope);
  untracked(() => visit(scope));
  return [...byLabel.values()].filter((nodes) => nodes.length > 1).flat();
}

/** The legend around a field, or else the name of its group. A row is named already. Reactive. */
function fieldsetNameOf(node: FormNode, element: HTMLElement | undefined): string | undefined {
  const group = node.parent();
  const fieldset = element?.parentElement?.closest('fieldset,.fw-row');
  const legend = textOf(
    fieldset?.matches('.fw-row') ? null : fieldset?.querySelector(':scope > legend'),
  );
  const isInner = group?.parent() && !group.parent()?.hasRows() && !group.hasRows();
  return legend || (isInner ? labelOf(group as FormNode) : undefined);
}

function isAboutOthers(node: FormNode): boolean {
  return !!node.children() && node.errors().some(({ key }) => node.others(key)?.length);
}

/** Whether `words` stand in `text`, and not only inside a longer word or number. */
function mentions(text: string, words: string): boolean {
  const joins = /[\p{Ll}\d]/u;
  const parts = text.toLowerCase().split(words.toLowerCase());
  return parts.some(
    (after, i) => i && !joins.test((parts[i - 1]?.slice(-1) ?? '') + after.slice(0, 1)),
  );
}
