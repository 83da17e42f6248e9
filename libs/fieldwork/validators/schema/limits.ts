import type { AbstractControl } from '@angular/forms';
import { childrenOf, membersOf, type Notes } from 'ngx-fieldwork/internal';

type Keywords = Readonly<Record<string, unknown>>;

/** What a library's JSON Schema asks of a control and of each one below it, for their fields to show. */
export function limitsIn(document: Keywords, top: AbstractControl): Map<AbstractControl, Notes> {
  const found = new Map<AbstractControl, Notes>();

  const visit = (control: AbstractControl, given: unknown, isListed: boolean): void => {
    const { keywords, isNullable } = unwrapped(given, document);
    const isRequired = isListed && !isNullable;
    found.set(control, notesFor(keywords, isRequired));
    const { properties, required, items, prefixItems } = keywords;
    for (const [name, child] of childrenOf(control)) {
      const item = membersOf(prefixItems)[name] ?? items;
      const isNeeded = !!item || (isRequired && Array.isArray(required) && required.includes(name));
      visit(child, item ?? membersOf(properties)[name], isNeeded);
    }
  };
  visit(top, document, true);
  return found;
}

/** Follows a reference, and looks through a choice between one shape and `null`. */
function unwrapped(
  given: unknown,
  document: Keywords,
): { keywords: Keywords; isNullable: boolean } {
  let [keywords, isNullable] = [membersOf(given), false];
  for (let level = 0; level < 10; level++) {
    const { $ref, anyOf, ...own } = keywords;
    const shapes = Array.isArray(anyOf)
      ? anyOf.filter((one) => membersOf(one)['type'] !== 'null')
      : [];
    const steps = typeof $ref === 'string' ? $ref.split('/').slice(1) : undefined;
    const inner =
      steps?.reduce<unknown>((at, step) => membersOf(at)[step], document) ??
      (shapes.length === 1 && shapes[0]);
    if (!inner) break;
    isNullable ||= !steps;
    keywords = { ...membersOf(inner), ...own };
  }
  return { keywords, isNullable: isNullable || [keywords['type']].flat().includes('null') };
}

function notesFor(keywords: Keywords, isRequired: boolean): Notes {
  const { type, format, pattern, enum: values, const: constant } = keywords;
  // Zod gives each integer the limits of JavaScript's own.
  const limit = (key: string, shift = 0): number | undefined => {
    const value = keywords[key];
    return typeof value === 'number' && Math.abs(value) < Number.MAX_SAFE_INTEGER
      ? value + shift
      : undefined;
  };
  const integer = type === 'integer';
  const refusesBlank =
    type === 'string'
      ? !!(limit('minLength') || format) ||
        (Array.isArray(values) && !values.includes('')) ||
        refusesNoText(pattern)
      : integer || type === 'number' || constant === true || !!limit('minItems');
  const size = limit('multipleOf');
  return {
    required: (isRequired && refusesBlank) || undefined,
    integer: integer || undefined,
    min: limit('minimum') ?? (integer ? limit('exclusiveMinimum', 1) : undefined),
    max: limit('maximum') ?? (integer ? limit('exclusiveMaximum', -1) : undefined),
    step: size ? { size, from: 0 } : undefined,
    maxUnits: limit('maxLength'),
    minItems: limit('minItems'),
    maxItems: limit('maxItems'),
  };
}

function refusesNoText(pattern: unknown): boolean {
  try {
    return typeof pattern === 'string' && !new RegExp(pattern).test('');
  } catch {
    // It was written with flags, which JSON Schema drops.
    return false;
  }
}
