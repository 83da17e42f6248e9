import { fireEvent } from '@testing-library/dom';
import type { UserEvent } from '@testing-library/user-event';
import { input, screen } from './render';

export const OPTIONS = [
  { value: 1, label: 'One', hint: 'The first' },
  { value: 2, label: 'Two' },
];
const [ONE, TWO] = ['one.txt', 'two.txt'].map((name) => new File([name], name));

/** How to drive one kind of field, which is labelled X and may read `options`. */
export interface FieldCase {
  tag: string;
  /** Tells it from another case with the same tag. */
  variant?: string;
  attributes?: string;
  empty: unknown;
  first: unknown;
  second: unknown;
  /** Enters `second` as a person would, over `first` or over nothing, and stays in the field. */
  enter(user: UserEvent): Promise<unknown>;
  shown(): unknown;
  /** What `shown` gives for `first`. */
  firstShown: unknown;
}

const typed = (
  tag: string,
  empty: unknown,
  first: unknown,
  firstShown: string,
  second: unknown,
  keys: string,
): FieldCase => ({
  tag,
  empty,
  first,
  second,
  firstShown,
  enter: async (user) => {
    await user.clear(input('X'));
    await user.keyboard(keys);
  },
  shown: () => input('X').value,
});
const ticked = () =>
  [...document.querySelectorAll<HTMLInputElement>('input:checked')].map((box) =>
    box.labels![0]!.textContent!.trim(),
  );
const attributes = '[options]="options"';

export const FIELDS: FieldCase[] = [
  typed('fw-text-field', '', 'a', 'a', 'b', 'b'),
  typed('fw-password-field', '', 'a', 'a', 'b', 'b'),
  typed('fw-textarea-field', '', 'a', 'a', 'b\nc', 'b{Enter}c'),
  typed('fw-number-field', null, 1000, '1,000', 2.5, '2.5'),
  typed('fw-date-field', '', '2024-11-02', '11/02/2024', '2025-01-31', '31 jan 2025'),
  typed('fw-time-field', '', '09:00', '09:00', '17:30', '1730'),
  typed('fw-code-field', '', '001234', '001234', '987654', '987 654'),
  {
    ...typed('fw-text-field', '', '1234', '12-34', '567', '567'),
    variant: 'masked',
    attributes: 'fwMask="##-##"',
  },
  {
    tag: 'fw-date-time-field',
    empty: '',
    first: new Date(2024, 10, 2, 9).toISOString(),
    second: new Date(2025, 0, 31, 17, 30).toISOString(),
    firstShown: '11/02/2024 09:00',
    enter: async (user) => {
      await user.clear(input('Date'));
      await user.keyboard('31 jan 2025');
      await user.clear(input('Time'));
      await user.keyboard('1730');
    },
    shown: () => `${input('Date').value} ${input('Time').value}`,
  },
  typed('fw-month-field', '', '2024-11', '11/2024', '2025-01', 'jan 2025'),
  typed('fw-phone-field', '', '+12125550123', '(212) 555-0123', '+4930123456', '+49 30 123456'),
  {
    tag: 'fw-date-range-field',
    empty: null,
    first: { start: '2024-11-02', end: '2024-11-05' },
    second: { start: '2025-01-01', end: '2025-01-31' },
    firstShown: '11/02/2024 11/05/2024',
    enter: async (user) => {
      await user.clear(input('From'));
      await user.paste('1–31 jan 2025');
    },
    shown: () => `${input('From').value} ${input('To').value}`,
  },
  {
    tag: 'fw-slider-field',
    empty: null,
    first: 20,
    second: 75,
    firstShown: '20',
    enter: async () => {
      input('X').focus();
      fireEvent.input(input('X'), { target: { value: '75' } });
    },
    shown: () => input('X').value,
  },
  { ...typed('fw-combobox-field', null, 1, 'One', 2, 'tw{ArrowDown}{Enter}'), attributes },
  {
    tag: 'fw-select-field',
    attributes,
    empty: null,
    first: 1,
    second: 2,
    firstShown: 'One',
    enter: (user) => user.selectOptions(input('X'), 'Two'),
    shown: () => document.querySelector('option:checked')!.textContent,
  },
  {
    tag: 'fw-radio-field',
    attributes,
    empty: null,
    first: 1,
    second: 2,
    firstShown: ['One'],
    enter: (user) => user.click(input('Two')),
    shown: ticked,
  },
  {
    tag: 'fw-checkbox-group-field',
    attributes,
    empty: [],
    first: [1],
    second: [2],
    firstShown: ['One'],
    enter: async (user) => {
      if (input('One').checked) await user.click(input('One'));
      await user.click(input('Two'));
    },
    shown: ticked,
  },
  {
    tag: 'fw-checkbox-field',
    empty: false,
    first: true,
    second: false,
    firstShown: ['X'],
    enter: (user) => user.click(input('X')),
    shown: ticked,
  },
  {
    tag: 'fw-tags-field',
    empty: [],
    first: ['a'],
    second: ['b'],
    firstShown: ['a'],
    enter: (user) => user.type(input('X'), '{Backspace}b{Enter}'),
    shown: () => [...document.querySelectorAll('.fw-chips bdi')].map((tag) => tag.textContent),
  },
  {
    tag: 'fw-file-field',
    empty: null,
    first: ONE,
    second: TWO,
    firstShown: ['one.txt'],
    enter: async () => {
      input('X').focus();
      fireEvent.drop(input('X'), { dataTransfer: { files: [TWO] } });
    },
    shown: () =>
      screen.queryAllByText(/\.txt$/, { selector: 'bdi' }).map((name) => name.textContent),
  },
];

export const markup = ({ tag, attributes = '' }: FieldCase, binding: string) =>
  `<${tag} label="X" hint="Help" ${attributes} ${binding} />`;
