import { FormControl, FormGroup, Validators } from '@angular/forms';
import { ROWS } from './run';

type Text = FormControl<string>;
type Amount = FormControl<number | null>;
export type Line = FormGroup<{ code: Text; name: Text; quantity: Amount; price: Amount }>;

/** A row of two texts and two numbers, which both tables share. It is blank without a number. */
export function line(number?: number): Line {
  const text = (value: string): Text =>
    new FormControl(number ? value : '', { nonNullable: true, validators: Validators.required });
  const amount = (): Amount =>
    new FormControl(number ?? null, [Validators.required, Validators.min(0)]);
  return new FormGroup({
    code: text(`C${number}`),
    name: text(`Item ${number}`),
    quantity: amount(),
    price: amount(),
  });
}

export function lines(): Line[] {
  return Array.from({ length: ROWS }, (_, at) => line(at + 1));
}
