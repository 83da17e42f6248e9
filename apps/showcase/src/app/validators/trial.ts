import { FormBuilder, type FormGroup } from '@angular/forms';

/** The field that edits a control. */
export interface Editor {
  readonly kind:
    'text' | 'password' | 'number' | 'date' | 'range' | 'time' | 'checkbox' | 'tags' | 'files';
  readonly label: string;
}

/** A small form that shows one validator at work. */
export interface Trial {
  /** The site shows the body of this arrow function, which the generator takes from the source. */
  readonly form: () => FormGroup;
  /** By the path of each control. */
  readonly fields: Readonly<Record<string, Editor>>;
  /** A label for the fields together, where the error lands on their group. */
  readonly legend?: string;
  /** A value that draws the message, which the form starts with, and one that does not. */
  readonly fails: object;
  readonly passes: object;
  /** Text to type into the field after `fails` is set, where no value of the field's type is bad. */
  readonly badText?: string;
}

/** By the validator's name. */
export type Trials = Readonly<Record<string, Trial>>;

/** For the sample values of a rule that goes by today, so that they never go out of date. */
export const THIS_YEAR: number = new Date().getFullYear();

export const fb = new FormBuilder().nonNullable;

/** The rest of a trial whose form has one control. */
export function single(
  name: string,
  editor: Editor,
  fails: unknown,
  passes: unknown,
): Omit<Trial, 'form'> {
  return { fields: { [name]: editor }, fails: { [name]: fails }, passes: { [name]: passes } };
}

const editor =
  (kind: Editor['kind']) =>
  (label: string): Editor => ({ kind, label });

export const edit: Record<Editor['kind'], (label: string) => Editor> = {
  text: editor('text'),
  password: editor('password'),
  number: editor('number'),
  date: editor('date'),
  range: editor('range'),
  time: editor('time'),
  checkbox: editor('checkbox'),
  tags: editor('tags'),
  files: editor('files'),
};
