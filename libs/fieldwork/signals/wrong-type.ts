const TEXT = ['string'];
const MOMENT = ['string', 'Date'];

/** What each field holds. A select, a radio field and a combobox hold whatever their options do. */
const TYPES: Record<string, readonly string[] | undefined> = {
  'fw-text-field': TEXT,
  'fw-textarea-field': TEXT,
  'fw-password-field': TEXT,
  'fw-code-field': TEXT,
  'fw-time-field': TEXT,
  'fw-date-field': MOMENT,
  'fw-date-time-field': MOMENT,
  'fw-number-field': ['number'],
  'fw-slider-field': ['number'],
  'fw-checkbox-field': ['boolean'],
  'fw-checkbox-group-field': ['array'],
  'fw-tags-field': ['array'],
  'fw-file-field': ['File', 'array'],
};

/**
 * In development, says so if a field is bound to a value of another type than it will write.
 *
 * The compiler checks `[formField]` only on a component with a `value` model, and then forbids
 * `readonly`, `name`, `min` and `max` on that element, which apps use on these fields.
 */
export function explainWrongType({ localName }: Element, value: unknown): void {
  const [expected, found] = [TYPES[localName], typeOf(value)];
  if (!expected || value == null || expected.includes(found)) return;
  console.error(
    `Fieldwork: <${localName}> writes values of the type ${expected.join(' or ')}, but its ` +
      `[formField] began with one of the type ${found}. Bind another field, or change the model's ` +
      'type. Use null for a number that is not given yet.',
  );
}

function typeOf(value: unknown): string {
  if (Array.isArray(value)) return 'array';
  if (value instanceof Date) return 'Date';
  return typeof File !== 'undefined' && value instanceof File ? 'File' : typeof value;
}
