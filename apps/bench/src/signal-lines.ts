import { signal } from '@angular/core';
import { applyEach, form, min, required, type FieldTree } from '@angular/forms/signals';
import { ROWS } from './run';

export interface Line {
  code: string;
  name: string;
  quantity: number | null;
  price: number | null;
}

export const BLANK: Line = { code: '', name: '', quantity: null, price: null };

/** The rows of lines.ts under Signal Forms. No row has its code yet, so a submit fails in each. */
export function linesForm(): FieldTree<{ rows: Line[] }> {
  const rows = Array.from({ length: ROWS }, (_, at): Line => ({
    code: '',
    name: `Item ${at + 1}`,
    quantity: at + 1,
    price: at + 1,
  }));
  return form(
    signal({ rows }),
    (path) =>
      applyEach(path.rows, (row) => {
        required(row.code);
        required(row.name);
        for (const amount of [row.quantity, row.price]) {
          required(amount);
          min(amount, 0);
        }
      }),
    { submission: { action: async () => undefined } },
  );
}
