import { inject } from '@angular/core';
import { NonNullableFormBuilder, type FormControl, type FormGroup } from '@angular/forms';
import { enabledWhen, min, required, withRules } from 'ngx-fieldwork/validators';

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

export type ProductForm = FormGroup<{ [K in keyof Product]: FormControl<Product[K]> }>;

export function productForm(
  fb: NonNullableFormBuilder = inject(NonNullableFormBuilder),
): ProductForm {
  const form = fb.group({
    price: fb.control<number | null>(null, [required(), min(0)]),
    launch: '',
    cutOff: '',
    category: ['', required()],
    size: '',
    labels: fb.control<string[]>([]),
    warehouse: '',
    onSale: false,
    discount: fb.control<number | null>(null),
    manual: fb.control<File | null>(null),
    stock: fb.control<number | null>(null),
    counted: '',
  });
  // Ending the sale clears the stored discount.
  return withRules(form, (c) => [
    enabledWhen(c.discount, (read) => read(c.onSale), { sendWhenOff: 'empty' }),
  ]);
}

/** As a server hands it out: decimals as text, a day as a moment, and choices no longer on offer. */
export const STORED: Product = JSON.parse(`{
  "price": "1249.500",
  "launch": "2030-07-09T00:00:00",
  "cutOff": "14:15:00.0000000",
  "category": "Discontinued",
  "size": "XXL",
  "labels": ["New", "Clearance"],
  "warehouse": "Bergen",
  "onSale": 1,
  "discount": 0.30000000000000004,
  "manual": "manual-v2.pdf",
  "stock": null,
  "counted": ""
}`);
