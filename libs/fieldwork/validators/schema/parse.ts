import type { StandardSchemaV1 } from '@standard-schema/spec';
import { isPlain, membersOf } from 'ngx-fieldwork/internal';

type Result<T> = StandardSchemaV1.Result<T>;
type Later<T> = T | Promise<T>;

/** Goes on with a value at once, or with a promise's when that is there. */
export function whenReady<T, R>(value: Later<T>, next: (value: T) => Later<R>): Later<R> {
  return 'then' in membersOf(value) ? (value as Promise<T>).then(next) : next(value as T);
}

/**
 * Validates a form's value. An empty field holds `''` or `null`, where an optional member of a schema
 * is absent. So a blank member that the schema refuses is left out, if the schema takes that.
 */
export function parse<T>(standard: StandardSchemaV1<unknown, T>, value: unknown): Later<Result<T>> {
  const validate = (leftOut: readonly string[][]): Later<Result<T>> =>
    standard['~standard'].validate(leftOut.reduce(without, value));

  return whenReady(validate([]), (first) => {
    const blanks = (first.issues ?? []).filter((issue) => isAboutBlank(issue, value)).map(pathOf);
    if (!blanks.length) return first;
    return whenReady(validate(blanks), (second) => {
      const missed = new Set(second.issues?.map((issue) => pathOf(issue).join()));
      const optional = blanks.filter((path) => !missed.has(path.join()));
      // For a required member, the words about its blank are better than those about its absence.
      if (optional.length === blanks.length) return second;
      return optional.length ? validate(optional) : first;
    });
  });
}

export function pathOf({ path = [] }: StandardSchemaV1.Issue): string[] {
  return path.map((step) => String(typeof step === 'object' ? step.key : step));
}

function isAboutBlank(issue: StandardSchemaV1.Issue, whole: unknown): boolean {
  // An app's own rule, in Zod's or Valibot's terms, may be there to refuse the blank.
  const { code, type } = membersOf(issue);
  if (code === 'custom' || /check$/.test(String(type))) return false;
  const path = pathOf(issue);
  const holder = path.slice(0, -1).reduce((at, step) => membersOf(at)[step], whole);
  const value = membersOf(holder)[path.at(-1) ?? ''];
  return isPlain(holder) && !Array.isArray(holder) && (value === '' || value === null);
}

/** A copy that lacks the member at `path`. */
function without(value: unknown, [step, ...rest]: readonly string[]): unknown {
  if (Array.isArray(value))
    return value.map((item, at) => (`${at}` === step ? without(item, rest) : item));
  const { [step as string]: inner, ...others } = membersOf(value);
  return rest.length ? { ...others, [step as string]: without(inner, rest) } : others;
}
