import type { AbstractControl } from '@angular/forms';
import { controlState } from 'ngx-fieldwork';

/** No more of a list than this is shown. */
const MOST_ITEMS = 50;

export function jsonText(value: unknown): string {
  const plain = (_key: string, inner: unknown): unknown =>
    typeof File === 'function' && inner instanceof File ? inner.name : shortened(inner);
  // An object or list of a few plain values fits on one line.
  return JSON.stringify(value, plain, 2).replace(/(?<=: )[[{][^[\]{}]{0,44}[\]}]/g, (short) =>
    short.replace(/\n\s*/g, ' '),
  );
}

/** The errors of a control and of all in it, by path. Reactive. */
export function errorsText(control: AbstractControl): string {
  return jsonText(Object.fromEntries(errorsIn(control, [])));
}

function shortened(value: unknown): unknown {
  if (!Array.isArray(value) || value.length <= MOST_ITEMS) return value;
  return [...value.slice(0, MOST_ITEMS), `and ${value.length - MOST_ITEMS} more`];
}

function errorsIn(control: AbstractControl, path: string[]): [string, unknown][] {
  const { errors, value } = controlState(control);
  // Rows come and go with the value.
  value();
  const { controls = {} } = Object(control);
  const children = Object.entries<AbstractControl>(
    Array.isArray(controls) ? controls.slice(0, MOST_ITEMS) : controls,
  );
  const below = children.flatMap(([name, child]) => errorsIn(child, [...path, name]));
  return errors() ? [[path.join('.'), errors()], ...below] : below;
}
