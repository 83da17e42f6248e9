import {
  allOf,
  declaredKeys,
  flatten,
  isDescriptive,
  keywordOf,
  optionsOf,
  typesOf,
  unionsIn,
  type JsonType,
  type Schema,
} from './schema';

/** How a value is edited. `group` and `rows` have parts. Most others name a type of field. */
export type Kind =
  | 'group'
  | 'rows'
  | 'text'
  | 'textarea'
  | 'password'
  | 'date'
  | 'time'
  | 'dateTime'
  | 'number'
  | 'checkbox'
  | 'select'
  | 'checkboxGroup'
  | 'tags'
  /** Text that may stand for a number or a boolean. */
  | 'mixed'
  | 'json';

const BY_FORMAT = new Map<string | undefined, Kind>([
  ['date', 'date'],
  ['time', 'time'],
  ['date-time', 'dateTime'],
  ['password', 'password'],
  ['textarea', 'textarea'],
]);
/** A text that may be longer than this gets several lines. */
const LONG = 300;

export function buildOf(type: JsonType): 'object' | 'array' | 'scalar' {
  return type === 'object' || type === 'array' ? type : 'scalar';
}

const isScalar = (type: JsonType): boolean => buildOf(type) === 'scalar';

export function kindOf(schemas: readonly Schema[]): Kind {
  const options = optionsOf(schemas);
  if (options) {
    const isTick = options.every(({ value, label }) => typeof value === 'boolean' && !label);
    return isTick && options.some(({ value }) => value) ? 'checkbox' : 'select';
  }
  if (unionsIn(schemas).some((branches) => offersChoice(branches, schemas))) return 'group';

  const types = typesOf(schemas) ?? [];
  if (types.includes('object') && hasMembers(schemas)) return 'group';
  if (types.includes('array') && !types.includes('object')) return kindOfList(schemas);
  if (!types.length || !types.every(isScalar)) return 'json';
  if (types.length > 1) return isDecimal(schemas) ? 'number' : 'mixed';
  if (types[0] === 'string') return kindOfText(schemas);
  return types[0] === 'boolean' ? 'checkbox' : 'number';
}

/**
 * Whether a person must pick one of the branches, as they have different fields. Other unions only
 * make a rule, such as "an email or a phone number".
 */
export function offersChoice(branches: readonly Schema[], around: readonly Schema[]): boolean {
  const types = branches.map((branch) => typesOf([branch]) ?? typesOf(around) ?? []);
  if (types.flat().every(isScalar))
    return !optionsOf(around) && branches.every((branch) => keywordOf([branch], 'title'));
  const known = new Set(declaredKeys(around));
  const hasOwnFields = (branch: Schema): boolean =>
    declaredKeys([branch]).some((key) => !known.has(key)) ||
    (['items', 'prefixItems'] as const).some((key) => keywordOf([branch], key)) ||
    isDescriptive(keywordOf([branch], 'additionalProperties')) ||
    unionsIn([branch]).some((inner) => offersChoice(inner, around));
  return new Set(types.flat()).size > 1 || branches.some(hasOwnFields);
}

function hasMembers(schemas: readonly Schema[]): boolean {
  return flatten(schemas).some(
    (one) =>
      Object.keys({ ...one.properties, ...one.patternProperties }).length ||
      isDescriptive(one.additionalProperties) ||
      (one.then ?? one.else ?? one.dependentSchemas),
  );
}

function kindOfList(schemas: readonly Schema[]): Kind {
  if (keywordOf(schemas, 'prefixItems')?.length) return 'group';
  const items = allOf(schemas, 'items');
  if (optionsOf(items)) return 'checkboxGroup';
  if (!items.some(isDescriptive)) return 'json';
  // Only texts can be tags, and asking a list of lists for its kind might never end.
  const areTexts = typesOf(items)?.join() === 'string';
  return areTexts && kindOf(items) === 'text' ? 'tags' : 'rows';
}

function kindOfText(schemas: readonly Schema[]): Kind {
  const format = keywordOf(schemas, 'format');
  if (format) return BY_FORMAT.get(format) ?? 'text';
  if (keywordOf(schemas, 'writeOnly')) return 'password';
  return (limitsOf(schemas).maxLength ?? 0) > LONG && !keywordOf(schemas, 'pattern')
    ? 'textarea'
    : 'text';
}

/** Whether the value is a number that may also be written as text, as Pydantic's `Decimal` may. */
function isDecimal(schemas: readonly Schema[]): boolean {
  const patterns = allOf([...schemas, ...unionsIn(schemas).flat()], 'pattern');
  const takes = (text: string): boolean => patterns.every((one) => new RegExp(one, 'u').test(text));
  return !!typesOf(schemas)?.includes('number') && takes('1.5') && !takes('a') && !takes('1a');
}

export interface Limits {
  min?: number;
  max?: number;
  minLength?: number;
  maxLength?: number;
  minItems?: number;
  maxItems?: number;
  integer: boolean;
}

/** The tightest limits of the schemas. Those that only describe a machine's integers are left out. */
export function limitsOf(schemas: readonly Schema[]): Limits {
  const integer = typesOf(schemas)?.join() === 'integer';
  const tightest = (pick: typeof Math.min, limits: number[]): number | undefined => {
    const meant = limits.filter((limit) => Math.abs(limit) < 2 ** 31 - 1);
    return meant.length ? pick(...meant) : undefined;
  };
  const [above, below] = integer
    ? [allOf(schemas, 'exclusiveMinimum'), allOf(schemas, 'exclusiveMaximum')]
    : [[], []];
  return {
    integer,
    min: tightest(Math.max, [...allOf(schemas, 'minimum'), ...above.map((n) => Math.floor(n) + 1)]),
    max: tightest(Math.min, [...allOf(schemas, 'maximum'), ...below.map((n) => Math.ceil(n) - 1)]),
    minLength: tightest(Math.max, allOf(schemas, 'minLength')),
    maxLength: tightest(Math.min, allOf(schemas, 'maxLength')),
    minItems: tightest(Math.max, allOf(schemas, 'minItems')),
    maxItems: tightest(Math.min, allOf(schemas, 'maxItems')),
  };
}
