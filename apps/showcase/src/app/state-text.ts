import type { AbstractControl } from '@angular/forms';
import { controlState } from 'ngx-fieldwork';

export function jsonText(value: unknown): string {
  const plain = (_key: string, inner: unknown): unknown =>
    typeof File === 'function' && inner instanceof File ? inner.name : inner;
  // An object or list of a few plain values fits on one line.
  return JSON.stringify(value, plain, 2).replace(/(?<=: )[[{][^[\]{}]{0,44}[\]}]/g, (short) =>
    short.replace(/\n\s*/g, ' '),
  );
}

/** The errors of a control and of all in it, by path. Reactive. */
export function errorsText(control: AbstractControl): string {
  return jsonText(Object.fromEntries(errorsIn(control, [])));
}

function errorsIn(control: AbstractControl, path: string[]): [string, unknown][] {
  const { errors, value } = controlState(control);
  // Rows come and go with the value.
  value();
  const children = Object.entries<AbstractControl>(Object(control).controls ?? {});
  const below = children.flatMap(([name, child]) => errorsIn(child, [...path, name]));
  return errors() ? [[path.join('.'), errors()], ...below] : below;
}
