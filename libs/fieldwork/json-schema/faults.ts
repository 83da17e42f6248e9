// The validator says whether a value is valid. This file says why not, in the catalog's keys, and
// finds the field that can mend it.

import type { ValidationErrors } from '@angular/forms';
import { nearestSteps, same } from 'ngx-fieldwork/internal';
import { accepts } from './accepts';
import { limitsOf } from './model/kinds';
import {
  allOf,
  flatten,
  hasOnly,
  isForbidden,
  keywordOf,
  optionsOf,
  typeOf,
  typesOf,
  unionsIn,
  type Schema,
} from './model/schema';
import { GroupPart } from './parts/group-part';
import type { Part } from './parts/part';
import type { Union } from './slots';

const MISMATCH = { fwMismatch: true };
const REQUIRED = { required: true };

const FORMATS = new Map<string | undefined, ValidationErrors>([
  ['email', { email: true }],
  ['uri', { url: { protocols: ['https'] } }],
  ['url', { url: { protocols: ['https'] } }],
  ['uuid', { uuid: true }],
  ['ipv4', { ip: { version: 4 } }],
  ['ipv6', { ip: { version: 6 } }],
  ['date', { date: true }],
  ['time', { time: true }],
  ['date-time', { fwDateTime: true }],
]);

/** The errors of a form's parts. */
export class Faults {
  readonly errors: Map<Part, ValidationErrors> = new Map();
  /** For an error about several members of an object: those members. */
  readonly others: Map<Part, Part[]> = new Map();

  /** Also counts the failures that are passed over, so that they are not taken for unexplained ones. */
  #explained = 0;

  constructor(root: Part) {
    this.#judge(root, root.member());
    this.#judgeEntries(root);
  }

  #add(part: Part, errors: ValidationErrors): void {
    this.errors.set(part, { ...this.errors.get(part), ...errors });
    this.#explained++;
  }

  #judge(part: Part, value: unknown): void {
    if (value === undefined) return void (part.slot.isRequired && this.#addMissing(part));
    if (part.accepts(value)) return;
    const before = this.#explained;
    const { schemas } = part.slot;

    if (part instanceof GroupPart && value !== null) this.#judgeGroup(part, value);
    else if (part.kind === 'rows' && Array.isArray(value)) {
      for (const row of part.parts()) this.#judge(row, row.member());
      if (allOf(schemas, 'uniqueItems').includes(true))
        this.#judgeRepeats(part, (row) => row.member());
      const errors = errorsFor(schemas, value);
      if (errors) this.#add(part, errors);
    } else {
      const hasItems = Array.isArray(value) && part.kind !== 'json';
      const errors =
        errorsFor(schemas, value, part.kind === 'checkbox') ??
        (hasItems && errorsOfItems(schemas, value));
      if (errors) this.#add(part, errors);
    }
    if (before === this.#explained) this.#add(part, MISMATCH);
  }

  #addMissing(part: Part): void {
    // OpenAPI asks for such a member only in a response, and nobody could enter it.
    if (part.isReadOnly()) return void this.#explained++;
    const parts = part.parts();
    const asker =
      parts.find(({ slot }) => slot.role === 'value') ??
      parts.findLast(({ slot }) => /presence|choice/.test(slot.role));
    this.#add(asker ?? part, REQUIRED);
  }

  #judgeGroup(group: GroupPart, value: unknown): void {
    const { applied, unions, holds } = group.shape;
    for (const part of group.parts()) {
      if (/choice|presence|entries/.test(part.slot.role)) continue;
      const member = part.member();
      // A gap in a tuple is sent as null.
      const isGap =
        holds === 'tuple' &&
        member === undefined &&
        Number(part.slot.key) < (value as unknown[]).length;
      if (isGap && !part.accepts(null)) this.#addMissing(part);
      else this.#judge(part, member);
    }
    // An object that is invalid only by its entries gets no error of its own.
    for (const part of group.parts()) if (part.slot.role === 'entries') this.#judgeList(part);

    for (const union of unions)
      if (!accepts([union.schema], value)) this.#judgeUnion(group, union, value);
    for (const not of allOf(applied, 'not')) {
      const keys = hasOnly(not, 'required') ? (not.required ?? []) : [];
      if (keys.length > 1 && accepts([not], value)) this.#addAbout(group, 'fwOnlyOne', keys);
    }
    const isMissingItems = holds === 'tuple' && group.parts().some((part) => this.errors.has(part));
    const errors = holds === 'value' || isMissingItems ? null : errorsFor(applied, value);
    if (errors) this.#add(group, errors);
  }

  #judgeUnion(group: GroupPart, { picker, branch, branches }: Union, value: unknown): void {
    const part = group.parts().find(({ slot }) => slot.name === picker);
    if (!part) {
      if (!branches.every((one) => one.required)) return;
      const isTooMuch = branches.some((one) => accepts([one], value));
      return this.#addAbout(
        group,
        isTooMuch ? 'fwOnlyOne' : 'atLeastOne',
        allOf(branches, 'required').flat(),
      );
    }
    if (!branch)
      return this.#add(part, part.member() === undefined ? REQUIRED : { noOption: true });
    // The picked branch fits, but so does another.
    if (accepts([branch], value)) this.#add(part, { fwAmbiguous: true });
  }

  #addAbout(group: Part, key: string, members: readonly string[]): void {
    this.#add(group, { [key]: true });
    this.others.set(
      group,
      group.parts().filter(({ slot }) => members.includes(slot.key as string)),
    );
  }

  /** An entry with no key, or with another's, cannot be sent. So it blocks even a valid value. */
  #judgeEntries(part: Part): void {
    if (part.slot.role === 'entries') this.#judgeList(part);
    for (const inner of part.parts()) this.#judgeEntries(inner);
  }

  #judgeList(entries: Part): void {
    const keyOf = (row: Part): Part => row.parts()[0] as Part;
    for (const row of entries.parts()) this.#judge(row, row.member());
    this.#judgeRepeats(entries, (row) => keyOf(row).member(), keyOf);
  }

  #judgeRepeats(
    list: Part,
    valueOf: (row: Part) => unknown,
    blame = (row: Part): Part => row,
  ): void {
    const firsts = new Map<string, number>();
    list.parts().forEach((row, at) => {
      const value = valueOf(row);
      if (value === undefined) return;
      const first = firsts.get(JSON.stringify(value));
      if (first === undefined) firsts.set(JSON.stringify(value), at);
      else this.#add(blame(row), { unique: { first } });
    });
  }
}

/** Why the schemas refuse a value, as far as that is not for its rows or members to say. */
function errorsFor(
  given: readonly Schema[],
  value: unknown,
  isTick = false,
): ValidationErrors | null {
  if (isForbidden(given)) return { fwNotAllowed: true };
  const options = optionsOf(given);
  if (options && !options.some((option) => same(option.value, value)))
    return isTick && value === false ? REQUIRED : { noOption: true };

  // Of a choice between a number and a text, the one that it is decides.
  const meant = unionsIn(given).flatMap((branches) => {
    const isPlainValue = typeof value !== 'object';
    if (!isPlainValue || branches.some((one) => accepts([one], value))) return [];
    return branches.find((one) => accepts([{ type: typesOf([one]) }], value)) ?? [];
  });
  const schemas = flatten([...given, ...meant]);
  const type = typesOf(schemas);
  if (type && !accepts([{ type }], value)) {
    const isFraction = typeOf(value) === 'number' && type.includes('integer');
    return isFraction ? { integer: true } : { wrongType: { expected: 'other' } };
  }

  /** The first value of a keyword that refuses the value. */
  const broken = <K extends keyof Schema>(key: K): Schema[K] =>
    schemas.find((one) => one[key] !== undefined && !accepts([{ [key]: one[key] }], value))?.[key];
  if (typeof value === 'string') return errorsForText(value, keywordOf(schemas, 'format'), broken);
  if (typeof value === 'number') return errorsForNumber(value, schemas, broken);
  if (!value || typeof value !== 'object') return null;

  const actual = Object.keys(value).length;
  const min = broken('minItems') ?? broken('minProperties');
  const max = broken('maxItems') ?? broken('maxProperties');
  if (min !== undefined) return { minItems: { min, actual } };
  if (max !== undefined) return { maxItems: { max, actual } };
  return null;
}

type Broken = <K extends keyof Schema>(key: K) => Schema[K];

function errorsForText(
  text: string,
  wanted: string | undefined,
  broken: Broken,
): ValidationErrors | null {
  const actualLength = [...text].length;
  const pattern = broken('pattern');
  // Zod, and `readSchema`, spell a format out as a pattern.
  const format = broken('format') ?? (pattern && wanted === 'email' ? wanted : undefined);
  const [min, max] = [broken('minLength'), broken('maxLength')];
  if (min !== undefined) return { minlength: { requiredLength: min, actualLength } };
  if (max !== undefined) return { maxlength: { requiredLength: max, actualLength } };
  if (format ?? pattern)
    return (
      FORMATS.get(format) ?? { pattern: { requiredPattern: pattern ?? format, actualValue: text } }
    );
  return broken('not') ? { noneOf: { actual: text } } : null;
}

function errorsForNumber(
  actual: number,
  schemas: readonly Schema[],
  broken: Broken,
): ValidationErrors | null {
  const limits = limitsOf(schemas);
  const [above, below] = [broken('exclusiveMinimum'), broken('exclusiveMaximum')];
  const [min, max, step] = [broken('minimum'), broken('maximum'), broken('multipleOf')];
  if (above !== undefined && !limits.integer) return { fwAbove: { limit: above } };
  if (below !== undefined && !limits.integer) return { fwBelow: { limit: below } };
  if ((min ?? above) !== undefined) return { min: { min: limits.min ?? min ?? above, actual } };
  if ((max ?? below) !== undefined) return { max: { max: limits.max ?? max ?? below, actual } };
  if (step === undefined) return broken('not') ? { noneOf: { actual } } : null;
  const [lower, higher] = nearestSteps(actual, step);
  return { step: { step, below: lower, above: higher } };
}

/** For a list that one field edits: the errors of its items. */
function errorsOfItems(
  schemas: readonly Schema[],
  items: readonly unknown[],
): ValidationErrors | null {
  const itemSchemas = allOf(schemas, 'items');
  const fwItems = items.flatMap((value, index) =>
    accepts(itemSchemas, value)
      ? []
      : { index, value, errors: errorsFor(itemSchemas, value) ?? MISMATCH },
  );
  return fwItems.length ? { fwItems } : null;
}
