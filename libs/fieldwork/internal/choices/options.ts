import { computed, type Signal } from '@angular/core';
import { isEmpty, listOf, same } from '../values/same';

/** How to tell which option a value is: a property's name, or a function. */
export type OptionKey<T> = (keyof NonNullable<T> & string) | ((value: NonNullable<T>) => unknown);

interface Option<T> {
  readonly value: T;
  readonly label: string;
}

/** One value that a choice field holds, with what it is called and the option that it is, if any. */
export interface Held<T, O = Option<T>> extends Option<T> {
  readonly option?: O;
}

export interface Naming<T> {
  optionKey(): OptionKey<T> | undefined;
  /** What the app calls a value that is among no options. */
  labelOf(value: T): string | undefined;
}

/** What identifies a value: what `key` says, else its `id`, else all of it. */
export function keyOf<T>(value: T, key: OptionKey<T> | undefined): unknown {
  if (value == null) return null;
  if (typeof key === 'function') return key(value) ?? value;
  return Object(value)[key ?? 'id'] ?? value;
}

export function sameOption<T>(a: T, b: T, key: OptionKey<T> | undefined): boolean {
  return same(keyOf(a, key), keyOf(b, key));
}

/** The values in what a field of several holds. A record may have a lone one in place of a list. */
export function valuesIn<T>(value: unknown): T[] {
  return (isEmpty(value) ? [] : (listOf(value) ?? [value])) as T[];
}

/**
 * Matches values to options. One that is among none is still sent, so it gets a label to show by:
 * the one that it last had, that from `labelOf`, or else its own text.
 */
export function heldOptions<T, O extends Option<T>>(
  values: () => readonly T[],
  options: () => readonly O[] | null | undefined,
  settings: Naming<T>,
): Signal<readonly Held<T, O>[]> {
  let named: readonly Option<T>[] = [];
  return computed(() => {
    const [all, key] = [options() ?? [], settings.optionKey()];
    const stillNamed: Option<T>[] = [];
    const held = values().flatMap((value) => {
      const isIt = (other: Option<T>): boolean => sameOption(other.value, value, key);
      const option = all.find(isIt) ?? lookalikeOf(value, all, key);
      if (!option && isEmpty(value)) return [];
      const known = option ?? named.find(isIt);
      if (known) stillNamed.push(known);
      const label = known?.label ?? settings.labelOf(value) ?? ownLabelOf(value);
      return { value, label, option };
    });
    named = stillNamed;
    return held;
  });
}

/** What a value calls itself. */
export function ownLabelOf(value: unknown): string {
  if (typeof value !== 'object')
    return String(value).replace(/\s+/g, ' ').trim() || JSON.stringify(value);
  const { label, name, title, id } = Object(value);
  const own: unknown = [label, name, title, id].find((one) => one && typeof one !== 'object');
  return own
    ? String(own)
    : Object.values(value ?? {})
        .filter((one) => typeof one !== 'object')
        .join(', ') || String(value);
}

const warned = new WeakSet<object>();

/** The option whose value differs only in type, as 3 does from the `'3'` of a URL or a database. */
function lookalikeOf<T, O extends Option<T>>(
  value: T,
  options: readonly O[],
  key: OptionKey<T> | undefined,
): O | undefined {
  const textOf = (one: T): string | undefined => {
    const identity = keyOf(one, key);
    return typeof identity === 'object' ? undefined : String(identity);
  };
  const text = textOf(value);
  const found = text ? options.find((option) => textOf(option.value) === text) : undefined;
  if ((typeof ngDevMode === 'undefined' || ngDevMode) && found && !warned.has(found)) {
    warned.add(found);
    console.warn(
      `Fieldwork: the value ${text} is a ${typeof keyOf(value, key)}, but that of the option "${found.label}" ` +
        `is a ${typeof keyOf(found.value, key)}. It shows as chosen, and is sent as it is. Convert it when you load it.`,
    );
  }
  return found;
}
