import type { Injector, Signal } from '@angular/core';

/**
 * Whether the record is in the form. Unless it is `ready`, the form cannot be sent.
 *
 * @example
 * const showsSpinner = (state: RecordState) => state === 'loading';
 */
export type RecordState = 'loading' | 'failed' | 'ready';

/**
 * A JSON Merge Patch (RFC 7396) for a record. Groups are nested, lists are whole, and `null`
 * removes a member.
 *
 * @example
 * const patch: Changes<{ name: string; tags: string[] }> = { name: null, tags: ['new'] };
 */
export type Changes<R> = R extends readonly unknown[] | Date | Blob
  ? R
  : R extends object
    ? { [K in keyof R]?: Changes<R[K]> | null }
    : R;

/**
 * A value that the person and someone else have both changed. For a row that one side has removed,
 * that side is undefined. For a list that both have put into another order, all three are lists.
 *
 * @example
 * const describe = ({ path, theirs }: Conflict) => `${path} is now ${theirs}`;
 */
export interface Conflict {
  /** Where it is in the form, such as `address.street` or `lines.2.count`. */
  readonly path: string;
  /** What the record had when the person began. */
  readonly base: unknown;
  /** What the form shows. */
  readonly mine: unknown;
  /** What the record has now. */
  readonly theirs: unknown;
}

/**
 * Options for `editRecord`.
 *
 * @example
 * const options: RecordOptions<unknown> = { key: 'uuid', emptyText: 'null', trim: true };
 */
export interface RecordOptions<R> {
  /**
   * What tells records and rows apart: the name of a member, or a function. Where that gives
   * nothing, `id` or `_id` is used.
   */
  key?: string | ((item: Readonly<Record<string, unknown>>) => unknown);
  /** What becomes of a text that the person has emptied, or left empty in a new row. By default it is `''`. */
  emptyText?: 'keep' | 'null' | 'omit';
  /** Takes the white space off both ends of each edited text, except passwords. */
  trim?: boolean;
  /** Finds the current record in the body of a 409 or 412 answer, which spares fetching it. */
  recordIn?: (body: unknown) => R | null | undefined;
  /** Fetches the record again, after a conflict. A `Resource` needs none. */
  reload?: () => unknown;
  /** For a call outside an injection context. */
  injector?: Injector;
}

/**
 * A record that is being edited in a form. `editRecord` makes one.
 *
 * @example
 * const hasChanges = (edit: RecordEdit<object>) => Object.keys(edit.changes()).length > 0;
 */
export interface RecordEdit<R> {
  /** Whether the record is in the form. */
  readonly state: Signal<RecordState>;
  /** The record with the edits on it. What was not edited is as it came. Undefined until there is a record. */
  readonly value: Signal<R | undefined>;
  /** What differs from the record, or `{}`. */
  readonly changes: Signal<Changes<R>>;
  /** What both sides have changed. The form cannot be sent until each is resolved. */
  readonly conflicts: Signal<readonly Conflict[]>;
  /** Ends one of `conflicts()`, as the buttons of `<fw-conflicts>` do. */
  resolve(conflict: Conflict, keep: 'mine' | 'theirs'): void;
}

/**
 * The record, with the types that the form may write into it. A server may send a price as text,
 * for example, and the form writes a number. A member that only the form has is optional.
 *
 * @example
 * const edited: Edited<{ id: number; price: string }, { price: number }> = { id: 7, price: 2.5 };
 */
export type Edited<R, V> = unknown extends V
  ? R
  : R extends readonly (infer Row)[]
    ? NonNullable<V> extends readonly (infer FormRow)[]
      ? Edited<Row, FormRow>[]
      : R | V
    : R extends Date | Blob
      ? R | V
      : R extends object
        ? {
            [K in keyof R]: K extends keyof NonNullable<V> ? Edited<R[K], NonNullable<V>[K]> : R[K];
          } & Partial<Omit<NonNullable<V>, keyof R>>
        : R | V;
