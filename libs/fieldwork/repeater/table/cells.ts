import { inputIn, type CellField } from 'ngx-fieldwork/internal';
import type { FwColumn } from './column';

/** A part of a row's template that stands in a column. */
export interface Cell {
  readonly element: HTMLElement;
  /** The field that it is, or the only one that it holds. */
  readonly field?: CellField;
  /** Reactive. */
  heading(): string;
}

/**
 * The cells that a row's template has drawn in `parent`: its fields, its columns and any other
 * element. One that only wraps fields, as for `[formGroup]`, is marked so that it takes no place.
 */
export function cellsIn(
  parent: Element,
  fields: readonly CellField[],
  columns: readonly FwColumn[],
): Cell[] {
  return (Array.from(parent.children) as HTMLElement[]).flatMap((element) => {
    const inside = fields.filter((field) => element.contains(field.element));
    const own = inside.find((field) => field.element === element);
    const column = columns.find((one) => one.element === element);
    const field = own ?? (inside.length === 1 ? inside[0] : undefined);

    const isWrapper =
      !own &&
      !column &&
      (inside.length > 0 || columns.some((one) => element.contains(one.element)));
    element.toggleAttribute('data-fw-wrapper', isWrapper);
    if (!isWrapper)
      return { element, field, heading: () => column?.fwColumn() ?? field?.inputs.label() ?? '' };
    element.setAttribute('role', 'none');
    return cellsIn(element, inside, columns);
  });
}

/** A row's cells by column. One that leaves some out has the rest under their own headers. Reactive. */
export function byColumn(cells: readonly Cell[], columns: readonly Cell[]): (Cell | undefined)[] {
  if (cells.length >= columns.length) return [...cells];
  const rest = [...cells];
  return columns.map((column, at) => {
    const isLastChance = rest.length === columns.length - at;
    return isLastChance || rest[0]?.heading() === column.heading() ? rest.shift() : undefined;
  });
}

/** Makes an element a cell, counted from the row's header, and names its input by column and row. */
export function markCell({ element, field }: Cell, column: number, rowHeaderId: string): void {
  element.setAttribute('role', 'cell');
  element.setAttribute('aria-colindex', `${column + 2}`);
  element.style.gridColumn = `${column + 2}`;
  if (!field) return;
  field.element.setAttribute('data-fw-headed', '');
  const input = field.element.querySelector('.fw-input,fieldset') ?? inputIn(field.element);
  input?.setAttribute('aria-labelledby', `${field.idOf('label')} ${rowHeaderId}`);
}

/** Whether a field's own `readonly`, or `[fwMode]`, keeps a paste out of it. */
export function isLocked({ inputs, mode }: CellField): boolean {
  return !!(inputs.readonly?.() || mode?.isLocked());
}
