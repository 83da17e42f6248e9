import { byName, NAMES } from './run';

/** The schema that the kit's and Formly's pages share. */
export const SCHEMA = {
  type: 'object' as const,
  required: NAMES,
  properties: byName(NAMES, () => ({ type: 'string' as const, title: 'Text', minLength: 3 })),
};
