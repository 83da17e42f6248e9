/** What a date or date-time field writes to its control: ISO text, or a `Date`. */
export type ValueAs = 'string' | 'date';

/**
 * The type of the value, which is text unless `K` is exactly `'date'`. A template with no `valueAs`
 * makes `K` any, and a query such as `viewChild` makes it the whole union.
 */
export type Held<K extends ValueAs> = [K] extends ['string']
  ? string
  : [K] extends ['date']
    ? Date
    : string;
