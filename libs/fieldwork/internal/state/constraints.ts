export type PasswordRule =
  | 'minLength'
  | 'maxLength'
  | 'letters'
  | 'upper'
  | 'lower'
  | 'digits'
  | 'symbols'
  | 'maxRepeat'
  | 'allowed'
  | 'deny';

/** What a node's validators ask of it, for its field to show. */
export interface Constraints {
  required?: boolean;
  /** In characters as a reader sees them. */
  maxLength?: number;
  /** In UTF-16 units, as Angular's own validators count. */
  maxUnits?: number;
  integer?: boolean;
  min?: number;
  max?: number;
  step?: { size: number; from: number };
  /** A day or a time. A `Date` also says that the node holds one. */
  earliest?: string | Date;
  latest?: string | Date;
  minItems?: number;
  maxItems?: number;
  /** For a file input: `fileTypes`, and the extensions of those types. */
  accept?: readonly string[];
  fileTypes?: readonly string[];
  maxBytes?: number;
  /** The length of a range of days. */
  minDays?: number;
  maxDays?: number;
  /** Each says whether a day is refused. */
  unavailable?: readonly ((day: string) => boolean)[];
  /** Rids pasted text of what does not belong in this kind of value. */
  clean?: (text: string) => string;
  /** The ways to write a phone number without its country code. None for a number from abroad. */
  nationalForms?: (text: string) => string[];
  /** Judges a text by each rule of the password policy. */
  checklist?: (text: string) => { rule: PasswordRule; count: number; met: boolean }[];
  /** No draft may keep it. */
  secret?: boolean;
  /** Advice, which leaves the node valid. */
  warnings?: Readonly<Record<string, unknown>>;
}

/** Of two limits, the one that allows less. Of two other constraints, the later. */
export function tighter<T>(key: string, earlier: T, later: T | undefined): T {
  const isLooser = /^(min|earliest)/.test(key)
    ? (later as T) < earlier
    : /^(max|latest)/.test(key) && (later as T) > earlier;
  return later === undefined || isLooser ? earlier : later;
}
