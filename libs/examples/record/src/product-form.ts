import { inject } from '@angular/core';
import { NonNullableFormBuilder, type FormControl, type FormGroup } from '@angular/forms';
import {
  enabledWhen,
  integer,
  min,
  range,
  required,
  step,
  withRules,
} from 'ngx-fieldwork/validators';

export interface Product {
  price: number | null;
  launch: string;
  cutOff: string;
  category: string;
  size: string;
  labels: string[];
  warehouse: string;
  onSale: boolean;
  discount: number | null;
  manual: File | null;
  stock: number | null;
  counted: string;
}

/** The server also keeps members that the form has no controls for. */
export interface StoredProduct extends Product {
  id: number;
  revision: number;
}

export type ProductForm = FormGroup<{ [K in keyof Product]: FormControl<Product[K]> }>;

export function productForm(
  fb: NonNullableFormBuilder = inject(NonNullableFormBuilder),
): ProductForm {
  const form = fb.group({
    price: fb.control<number | null>(null, [required(), min(0), step(0.01)]),
    launch: '',
    cutOff: '',
    category: ['', required()],
    size: '',
    labels: fb.control<string[]>([]),
    warehouse: '',
    onSale: false,
    // The field shows a percentage, and the control holds a share: 1 is 100%.
    discount: fb.control<number | null>(null, range(0, 1)),
    manual: fb.control<File | null>(null),
    stock: fb.control<number | null>(null, [integer(), min(0)]),
    counted: '',
  });
  // Ending the sale clears the stored discount.
  return withRules(form, (c) => [
    enabledWhen(c.discount, (read) => read(c.onSale), { sendWhenOff: 'empty' }),
  ]);
}
