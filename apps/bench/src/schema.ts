import { NAMES } from './run';

/** The schema that the kit's and Formly's pages share. */
export const SCHEMA = {
  type: 'object' as const,
  required: NAMES,
  properties: Object.fromEntries(
    NAMES.map((title) => [title, { type: 'string' as const, title, minLength: 3 }]),
  ),
};
