/** What a date or date-time field writes to its control: ISO text, or a `Date`. */
export type ValueAs = 'string' | 'date';

/** The type of the value. In a template with no `valueAs`, Angular makes `K` any, which fits both. */
export type Held<K extends ValueAs> = [K] extends ['string']
  ? string
  : [K] extends ['date']
    ? Date
    : string | Date;
