import { same } from './same';

/** How to tell which option a value is: a property's name, or a function. */
export type OptionKey<T> = (keyof NonNullable<T> & string) | ((value: NonNullable<T>) => unknown);

/** What identifies a value: what `key` says, else its `id`, else all of it. */
export function keyOf<T>(value: T, key: OptionKey<T> | undefined): unknown {
  if (value == null) return null;
  if (typeof key === 'function') return key(value);
  return Object(value)[key ?? 'id'] ?? value;
}

export function sameOption<T>(a: T, b: T, key: OptionKey<T> | undefined): boolean {
  return same(keyOf(a, key), keyOf(b, key));
}

/** What "nothing chosen" is for a control: `''` if it began so, as it may not hold null. */
export function emptyValueOf(control: object | null): '' | null {
  return Object(control).defaultValue === '' ? '' : null;
}
