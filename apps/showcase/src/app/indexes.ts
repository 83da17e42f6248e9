import type { Link } from './content/model';

/** A page that lists demos. Its path is the folder that they are in. */
export interface DemoIndex extends Link {
  readonly lead: string;
}

export const FIELDS_INDEX: DemoIndex = {
  path: 'fields',
  title: 'Fields',
  lead: 'Each field has a live demo, with its source and its state.',
};

export const EXAMPLES_INDEX: DemoIndex = {
  path: 'examples',
  title: 'Examples',
  lead: 'Whole forms to try and to copy, each with its source.',
};
