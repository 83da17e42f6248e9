import { computed, effect, inject, untracked, type Signal } from '@angular/core';
import { NgControl } from '@angular/forms';
import { countAsMissing, emptyValueOf } from '../engines/missing';
import type { FormNode } from '../state/node';
import { isEmpty, isPlain, listOf, membersOf, same } from '../values/same';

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
  return membersOf(value)[(key ?? 'id') as string] ?? value;
}

export function sameOption<T>(a: T, b: T, key: OptionKey<T> | undefined): boolean {
  return same(keyOf(a, key), keyOf(b, key));
}

/** The values in what a field of several holds. A record may have a lone one in place of a list. */
export function valuesIn<T>(value: unknown): T[] {
  return (isEmpty(value) ? [] : (listOf(value) ?? [value])) as T[];
}

/** Finds items by their values, as `sameOption` would, without going through all of them. */
export class OptionIndex<T, O extends { readonly value: T }> {
  readonly #key: OptionKey<T> | undefined;
  readonly #byHash = new Map<unknown, O[]>();

  constructor(items: Iterable<O>, key: OptionKey<T> | undefined) {
    this.#key = key;
    for (const item of items) this.add(item);
  }

  /** The first item that has this value. */
  find(value: T): O | undefined {
    return this.#alike(value).find((item) => sameOption(item.value, value, this.#key));
  }

  /** The first item whose value differs only in type, as 3 does from the `'3'` of a URL. */
  findLookalike(value: T): O | undefined {
    const isScalar = (one: T): boolean => typeof keyOf(one, this.#key) !== 'object';
    return isScalar(value) ? this.#alike(value).find((item) => isScalar(item.value)) : undefined;
  }

  add(item: O): void {
    const hash = hashOf(keyOf(item.value, this.#key));
    const alike = this.#byHash.get(hash);
    if (alike) alike.push(item);
    else this.#byHash.set(hash, [item]);
  }

  #alike(value: T): readonly O[] {
    return this.#byHash.get(hashOf(keyOf(value, this.#key))) ?? [];
  }
}

/** Equal for any two values that are the `same`, and seldom for others. */
function hashOf(value: unknown): unknown {
  const isUnique = typeof value === 'object' && !isPlain(value) && !(value instanceof Date);
  return isUnique ? value : contentOf(value, 3);
}

function contentOf(value: unknown, depth: number): string {
  if (typeof value !== 'object') return String(value);
  if (value instanceof Date) return `${+value}`;
  if (!depth || !isPlain(value)) return '';
  return Object.keys(value)
    .sort()
    .map((name) => contentOf(value[name], depth - 1))
    .join();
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
  const offered = computed(() => new OptionIndex<T, O>(options() ?? [], settings.optionKey()));
  let named: readonly Option<T>[] = [];
  return computed(() => {
    const key = settings.optionKey();
    const namedBefore = new OptionIndex<T, Option<T>>(named, key);
    const stillNamed: Option<T>[] = [];
    const held = values().flatMap((value) => {
      const option = offered().find(value) ?? lookalikeOf(value, offered(), key);
      if (!option && isEmpty(value)) return [];
      const known = option ?? namedBefore.find(value);
      if (known) stillNamed.push(known);
      const label = known?.label ?? settings.labelOf(value) ?? ownLabelOf(value);
      return { value, label, option };
    });
    named = stillNamed;
    return held;
  });
}

/** What apps start a control with when its type allows no null. */
const PLACEHOLDERS: readonly unknown[] = [0, -1, '0', '-1', NaN];
const startingValues = new WeakMap<FormNode, unknown>();

/**
 * The value that means "nothing chosen" in a field of one choice. Besides null and `''`, that is a
 * placeholder such as 0 or -1, if the control started with it and no option has it. Create it in
 * the field's injection context.
 */
export class NothingChosen<T> {
  readonly #directive = inject(NgControl, { self: true, optional: true });
  readonly #node: () => FormNode | null;
  readonly #placeholder: Signal<unknown>;

  constructor(
    node: () => FormNode | null,
    options: () => readonly Option<T>[] | null | undefined,
    optionKey: () => OptionKey<T> | undefined,
  ) {
    this.#node = node;
    this.#placeholder = computed(() => {
      const start = this.#startingValue();
      if (!PLACEHOLDERS.includes(start)) return undefined;
      const index = new OptionIndex<T, Option<T>>(options() ?? [], optionKey());
      return index.findLookalike(start as T) ? undefined : start;
    });
    // Until there are options, the placeholder may yet turn out to be one of them.
    const isCertain = computed(() => this.#placeholder() !== undefined && !!options()?.length);
    effect((onCleanup) => {
      const bound = isCertain() && node();
      if (!bound) return;
      const start = this.#placeholder();
      onCleanup(untracked(() => countAsMissing(bound, (value) => Object.is(value, start))));
    });
  }

  /** What to write when the person takes their choice off. */
  value(): T {
    const node = this.#node();
    return (this.#placeholder() ?? (node && emptyValueOf(node))) as T;
  }

  /** The control's value as a list, which is empty for a placeholder. Reads signals. */
  valuesOf(value: unknown): T[] {
    return PLACEHOLDERS.includes(value) && Object.is(value, this.#placeholder())
      ? []
      : [value as T];
  }

  #startingValue(): unknown {
    const node = this.#node();
    if (!node) return undefined;
    if (!startingValues.has(node)) {
      const directive = this.#directive;
      const control = directive?.control;
      // `ngModel` gives its control the first value later, and a record may be loaded already.
      const declared =
        (directive && 'model' in directive ? directive.model : undefined) ??
        (control && 'defaultValue' in control ? control.defaultValue : undefined);
      startingValues.set(node, declared ?? untracked(() => node.value()));
    }
    return startingValues.get(node);
  }
}

/** What a value calls itself. */
export function ownLabelOf(value: unknown): string {
  if (typeof value !== 'object')
    return String(value).replace(/\s+/g, ' ').trim() || JSON.stringify(value);
  const { label, name, title, id } = membersOf(value);
  const own: unknown = [label, name, title, id].find((one) => one && typeof one !== 'object');
  return own
    ? String(own)
    : Object.values(value ?? {})
        .filter((one) => typeof one !== 'object')
        .join(', ') || String(value);
}

const warned = new WeakSet<object>();

/** The option whose value differs only in type, which development mode warns of. */
function lookalikeOf<T, O extends Option<T>>(
  value: T,
  options: OptionIndex<T, O>,
  key: OptionKey<T> | undefined,
): O | undefined {
  const found = isEmpty(value) ? undefined : options.findLookalike(value);
  if ((typeof ngDevMode === 'undefined' || ngDevMode) && found && !warned.has(found)) {
    warned.add(found);
    console.warn(
      `Fieldwork: the value ${String(keyOf(value, key))} is a ${typeof keyOf(value, key)}, but that of the option "${found.label}" ` +
        `is a ${typeof keyOf(found.value, key)}. It shows as chosen, and is sent as it is. Convert it when you load it.`,
    );
  }
  return found;
}
