import { isPlain } from 'ngx-fieldwork/internal';

// The stored format, which docs/drafts.md describes. Every release must open all earlier versions.

const VERSION = 1;

/** A single value. `text` is what its field could not read, and `causes` say why. */
export interface ValueEdit {
  readonly value: unknown;
  /** The kind of value that it replaced, if that was another. */
  readonly was?: string;
  /** Under `editRecord`: the record's value that the edit began from. */
  readonly base?: unknown;
  readonly text?: string;
  readonly causes?: Record<string, unknown>;
  /** Half a tag, or a combobox's query. */
  readonly unfinished?: string;
  /** What was entered is not stored, and `value` is only the blank for it. */
  readonly omitted?: true;
}

export interface GroupEdit {
  readonly fields: Record<string, Edit>;
}

/** With `removed`, `rows` are all rows in their order. Without it, they are only the edited ones. */
export interface ListEdit {
  readonly rows: readonly RowEdit[];
  readonly removed?: readonly string[];
  /** Under `editRecord`: for each of `removed`, a hash of what that row held. */
  readonly removedHashes?: readonly string[];
}

/** A row of the record has its index and its mark there. A new row has only an edit, with all values. */
export interface RowEdit {
  readonly index?: number;
  readonly mark?: string;
  readonly edit?: Edit;
}

export type Edit = ValueEdit | GroupEdit | ListEdit;

export interface Stored {
  /** In milliseconds since 1970, as is `expires`. */
  readonly saved: number;
  readonly expires: number;
  readonly step?: number;
  readonly edit: Edit;
}

export function serialise(draft: Stored): string {
  return JSON.stringify({ version: VERSION, ...draft }, function (key, value: unknown) {
    // A date has turned itself into text by now.
    const own: unknown = this[key];
    if (own instanceof Date) return { $date: +own };
    return isRecord(value) ? renamed(value, (name) => name.replace(/^\$/, '$$$$')) : value;
  });
}

/** Undefined for what is no draft, is corrupt or has expired. */
export function parse(text: string | null | undefined): Stored | 'later' | undefined {
  try {
    const draft = JSON.parse(text ?? '', (_, value: unknown) => {
      if (!isRecord(value)) return value;
      if (typeof value['$date'] === 'number') return new Date(value['$date']);
      return renamed(value, (name) => name.replace(/^\$/, ''));
    });
    if (draft.version > VERSION) return 'later';
    const isWhole =
      draft.version === VERSION &&
      Number.isFinite(draft.saved) &&
      isIndex(draft.step ?? 0) &&
      isEdit(draft.edit);
    return isWhole && draft.expires > Date.now() ? draft : undefined;
  } catch {
    return undefined;
  }
}

/** Whether a value comes back from storage as it went in. A file or a class's instance does not. */
export function isStorable(value: unknown, depth = 32): boolean {
  if (value instanceof Date) return !isNaN(+value);
  if (isPlain(value)) return !!depth && Object.values(value).every((v) => isStorable(v, depth - 1));
  return value == null || ['string', 'number', 'boolean'].includes(typeof value);
}

export function kindOf(value: unknown): string {
  return Array.isArray(value) ? 'list' : value instanceof Date ? 'date' : typeof value;
}

function isEdit(edit: unknown): boolean {
  if (!isRecord(edit)) return false;
  const { fields, rows, removed = [], text, causes, unfinished = '' } = edit;
  if ('fields' in edit) return isRecord(fields) && Object.values(fields).every(isEdit);
  if ('rows' in edit) return Array.isArray(rows) && rows.every(isRow) && Array.isArray(removed);
  const hasCauses = isRecord(causes) && Object.keys(causes).length > 0;
  return (
    'value' in edit &&
    typeof unfinished === 'string' &&
    (text === undefined || (typeof text === 'string' && hasCauses))
  );
}

function isRow({ index, mark, edit }: RowEdit): boolean {
  if (index === undefined) return isEdit(edit);
  return isIndex(index) && typeof mark === 'string' && (edit === undefined || isEdit(edit));
}

function isIndex(value: unknown): boolean {
  return Number.isInteger(value) && (value as number) >= 0;
}

function isRecord(value: unknown): value is Record<string, unknown> {
  return isPlain(value) && !Array.isArray(value);
}

/** It drops `__proto__`, which an app's `Object.assign` would obey. */
function renamed(record: Record<string, unknown>, rename: (name: string) => string): object {
  const entries = Object.entries(record).map(([name, value]) => [rename(name), value]);
  return Object.fromEntries(entries.filter(([name]) => name !== '__proto__'));
}
