import {
  dayOf,
  instantOf,
  isDecimalText,
  isEmpty,
  isIsoDate,
  isIsoTime,
  isPlain,
  isUtcDay,
  membersOf,
  same,
  timeOf,
  withoutDust,
} from 'ngx-fieldwork/internal';
import type { RecordOptions } from './types';

export type Key = RecordOptions<unknown>['key'];

/** Whether a value is made of named members. The instance of a generated client's class is. */
export function hasMembers(value: unknown): value is Record<string, unknown> {
  return Object.prototype.toString.call(value) === '[object Object]';
}

export function listIn(value: unknown): readonly unknown[] {
  return Array.isArray(value) ? value : [];
}

/** What tells a record or a row from others, as text. Undefined if it has nothing of the kind. */
export function idOf(item: unknown, key: Key): string | undefined {
  if (!hasMembers(item)) return undefined;
  const given = typeof key === 'function' ? key(item) : key && item[key];
  const id = [given, item['id'], item['_id']].find((one) => !isEmpty(one));
  return typeof id === 'object' ? JSON.stringify(id) : id?.toString();
}

/**
 * Whether a form's value means the same as a record's. A field writes what it was given in its own
 * way, so an edit that is undone leaves `''` for `null`, `2.75` for `'2.750'`, or a day for a moment.
 *
 * An option and a record may each know more about one thing than the other does. So where
 * `identify` gives two objects one id, only the members that both have are compared.
 */
export function meansSame(
  mine: unknown,
  stored: unknown,
  identify?: (item: unknown) => string | undefined,
): boolean {
  if (same(mine, stored) || (isEmpty(mine) && isEmpty(stored))) return true;
  if (isEmpty(mine) || isEmpty(stored)) return false;
  if (Array.isArray(mine) && Array.isArray(stored)) {
    return (
      mine.length === stored.length &&
      mine.every((item, at) => meansSame(item, stored[at], identify))
    );
  }
  if (hasMembers(mine) && hasMembers(stored)) {
    const isOneThing = identify?.(mine) !== undefined && identify(mine) === identify(stored);
    return Object.keys({ ...mine, ...stored })
      .filter((name) => !isOneThing || (name in mine && name in stored))
      .every((name) => meansSame(mine[name], stored[name], identify));
  }
  if (typeof mine === 'number') {
    const isNumber = typeof stored !== 'object' && isDecimalText(String(stored).trim());
    return isNumber && withoutDust(Number(stored)) === withoutDust(mine);
  }
  if (typeof mine === 'boolean')
    return (mine ? /^(true|1)$/i : /^(false|0)$/i).test(String(stored));
  if (isIsoDate(mine)) return mine === dayOf(stored);
  if (isIsoTime(mine)) return mine === timeOf(stored) || mine === `${timeOf(stored)}:00`;
  if (isDay(mine) && isDay(stored)) return dayOf(mine) === dayOf(stored);
  if (instantOf(mine) !== undefined) return instantOf(mine) === instantOf(stored);
  // A browser reports each line break as \n.
  return typeof stored !== 'object' && mine === String(stored).replace(/\r\n?/g, '\n');
}

/** The share of a row's filled-in members that another row has too, apart from case and spaces. */
export function likeness(row: unknown, other: unknown): number {
  if (!hasMembers(row) || !hasMembers(other)) return 0;
  const tidy = (value: unknown): unknown =>
    typeof value === 'string' ? value.toLowerCase().replace(/\s/g, '') : value;
  const names = Object.keys(row).filter((name) => !isEmpty(row[name]));
  const shared = names.filter((name) => meansSame(tidy(row[name]), tidy(other[name])));
  return shared.length / (names.length || 1);
}

/** Whether a value is a day with no time, or midnight, which is how a bare day gets written as a moment. */
function isDay(value: unknown): boolean {
  if (value instanceof Date) return isUtcDay(value) || value.toTimeString().startsWith('00:00:00');
  return typeof value === 'string' && /^\d{4}-\d\d-\d\d([T ]00:00[:.0]*Z?)?$/.test(value);
}

/** The JSON Merge Patch that turns any of `bases` into `value`. Undefined if none differs from it. */
export function patchFor(bases: readonly unknown[], value: unknown): unknown {
  if (bases.every((base) => same(base, value))) return undefined;
  if (!hasMembers(value) || !bases.every(hasMembers)) return value ?? null;
  const names = new Set([...bases, value].flatMap((one) => Object.keys(one)));
  const changed = [...names]
    .map((name) => [
      name,
      patchFor(
        bases.map((base) => ownMember(base, name)),
        ownMember(value, name),
      ),
    ])
    .filter(([, patch]) => patch !== undefined);
  return changed.length ? Object.fromEntries(changed) : undefined;
}

/** Whether `record` still has what `base` had at each place that `patch` changes. */
export function lacksPatch(record: unknown, base: unknown, patch: unknown): boolean {
  if (!hasMembers(patch) || !hasMembers(base)) return meansSame(base, record);
  return Object.keys(patch).every((name) =>
    lacksPatch(ownMember(record, name), ownMember(base, name), patch[name]),
  );
}

/** A form may have a control called `constructor`, which every object inherits. */
export function ownMember(value: unknown, name: string): unknown {
  const member = membersOf(value)[name];
  return member === membersOf(Object.prototype)[name] ? undefined : member;
}

/** A copy that shares no list or object literal. Signal Forms marks the rows of its model with a symbol. */
export function copyOf(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(copyOf);
  if (!isPlain(value)) return value;
  return Object.fromEntries(Object.entries(value).map(([name, part]) => [name, copyOf(part)]));
}

/** Finds partners for items among others, by one rule after another. Nobody gets two. */
export class Pairing<A, B> {
  /** For each item, the index of its partner. */
  readonly partners: (number | undefined)[];
  /** The indexes of the others that have no partner yet. */
  readonly free: Set<number>;

  constructor(
    private readonly items: readonly A[],
    private readonly others: readonly B[],
  ) {
    this.partners = items.map(() => undefined);
    this.free = new Set(others.keys());
  }

  /** Pairs those with equal keys. An undefined key matches nothing. */
  byKey(ofItem: (item: A) => unknown, ofOther: (other: B) => unknown): this {
    const waiting = new Map<unknown, number[]>();
    for (const at of this.free) {
      const key = ofOther(this.others[at] as B);
      if (key !== undefined) (waiting.get(key) ?? waiting.set(key, []).get(key))?.push(at);
    }
    return this.#pair((item) => waiting.get(ofItem(item))?.shift());
  }

  /** Pairs each item with the first other that passes `test`. */
  byTest(test: (item: A, other: B) => boolean): this {
    return this.#pair((item) => {
      for (const at of this.free) if (test(item, this.others[at] as B)) return at;
      return undefined;
    });
  }

  #pair(find: (item: A) => number | undefined): this {
    this.items.forEach((item, at) => {
      const partner = this.partners[at] === undefined && this.free.size ? find(item) : undefined;
      if (partner !== undefined && this.free.delete(partner)) this.partners[at] = partner;
    });
    return this;
  }
}
