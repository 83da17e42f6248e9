import { inject } from '@angular/core';
import {
  NonNullableFormBuilder,
  type FormArray,
  type FormControl,
  type FormGroup,
} from '@angular/forms';
import { rowArray } from 'ngx-fieldwork/repeater';
import { integer, maxItems, min, minItems, required, step, unique } from 'ngx-fieldwork/validators';

type Amount = FormControl<number | null>;
type ItemForm = FormGroup<{ description: FormControl<string>; quantity: Amount; price: Amount }>;

export type InvoiceForm = FormGroup<{ customer: FormControl<string>; items: FormArray<ItemForm> }>;

export type Invoice = ReturnType<InvoiceForm['getRawValue']>;

export const FIRST_DRAFT: Invoice = {
  customer: '',
  items: [
    { description: 'Design', quantity: 3, price: 400 },
    { description: 'Hosting', quantity: 12, price: 9.9 },
  ],
};

export function invoiceForm(
  fb: NonNullableFormBuilder = inject(NonNullableFormBuilder),
): InvoiceForm {
  const item = (): ItemForm =>
    fb.group({
      description: ['', required()],
      quantity: fb.control<number | null>(1, [required(), integer(), min(1)]),
      price: fb.control<number | null>(null, [required(), min(0), step(0.01)]),
    });
  return fb.group({
    customer: ['', required()],
    items: rowArray(item, FIRST_DRAFT.items, [
      minItems(1),
      maxItems(10_000),
      unique('description'),
    ]),
  });
}

type Item = ItemForm['value'];

/** Multiplied and summed in cents, where the arithmetic is exact. */
export function totalOf(items: readonly Item[]): number {
  const cents = items.map(
    ({ quantity, price }) => (quantity ?? 0) * Math.round((price ?? 0) * 100),
  );
  return cents.reduce((sum, line) => sum + line, 0) / 100;
}

export function amountOf(item: Item): number {
  return totalOf([item]);
}

export function sampleItems(count: number): Invoice['items'] {
  const goods = ['Bolt', 'Bracket', 'Cable', 'Hinge', 'Sensor', 'Valve', 'Washer'];
  return Array.from({ length: count }, (_, at) => ({
    description: `${goods[at % goods.length]} ${1001 + at}`,
    quantity: 1 + ((at * 7) % 12),
    price: (125 + ((at * 935) % 9000)) / 100,
  }));
}
